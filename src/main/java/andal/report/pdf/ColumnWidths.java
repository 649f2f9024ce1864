package andal.report.pdf;

import andal.report.chart.Lettering;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares a table's width among its columns by what they hold. */
record ColumnWidths(Lettering lettering) {
    private static final int GUTTER = 7;
    /** Bold is wider, and the layout engine rounds. */
    private static final double BOLD = 1.14;

    private static final double HEADER = 1.08;
    private static final double HEADER_LINES = 2.4;
    private static final double PLAIN = 1.01;
    /** A column of ranks or ratings gains nothing from more room. */
    private static final double NARROW = 36;

    private static final double PICTURE = 180;
    private static final double LONGEST_UNBROKEN_WORD = 70;
    private static final Pattern WORD_END = Pattern.compile("[ \n]");

    /** The space on a column's left. Words need more after figures, which stand hard against their own right edge. */
    static int gutter(Grid grid, int column) {
        if (column == 0) {
            return 0;
        }
        boolean afterFigures = grid.columns().get(column - 1).content() == Grid.Content.FIGURES
                && grid.columns().get(column).content() != Grid.Content.FIGURES;
        return afterFigures ? 2 * GUTTER : GUTTER;
    }

    int[] of(Grid grid, int total) {
        int count = grid.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int i = 0; i < count; i++) {
            Grid.Column column = grid.columns().get(i);
            double header = Math.max(widest(column.header()), lettering.width(column.header()) / HEADER_LINES) * HEADER;
            double cells = cells(grid, i, lettering::width);
            wanted[i] = gutter(grid, i)
                    + 2
                    + (column.content() == Grid.Content.PICTURE ? PICTURE : Math.max(header, cells));
            least[i] = column.content() == Grid.Content.WORDS
                    ? gutter(grid, i)
                            + 2
                            + Math.max(header, Math.min(LONGEST_UNBROKEN_WORD, cells(grid, i, this::widest)))
                    : wanted[i];
        }
        double[] widths = least.clone();
        fill(widths, wanted, total);
        // What is left lets the headers unfold, and is then spread by width.
        Arrays.setAll(
                wanted,
                i -> Math.max(
                        wanted[i],
                        gutter(grid, i)
                                + 2
                                + HEADER * lettering.width(grid.columns().get(i).header())));
        fill(widths, wanted, total);
        double spare = total - Arrays.stream(widths).sum();
        double[] shares = Arrays.stream(widths)
                .map(width -> spare >= 0 && width < NARROW ? 0 : width)
                .toArray();
        double sum = Math.max(1, Arrays.stream(shares).sum());
        int[] rounded = IntStream.range(0, count)
                .map(i -> (int) (widths[i] + spare * shares[i] / sum))
                .toArray();
        int widest = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingInt(i -> rounded[i]))
                .orElse(0);
        rounded[widest] += total - Arrays.stream(rounded).sum();
        return rounded;
    }

    /** Raises the narrowest unsatisfied columns first, so that one of long sentences starves no other. */
    private static void fill(double[] widths, double[] wanted, int total) {
        for (double spare = total - Arrays.stream(widths).sum(); spare >= 1; spare--) {
            int neediest = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] < wanted[i]
                        && (neediest < 0
                                || widths[i] / Math.sqrt(wanted[i]) < widths[neediest] / Math.sqrt(wanted[neediest]))) {
                    neediest = i;
                }
            }
            if (neediest < 0) {
                return;
            }
            widths[neediest]++;
        }
    }

    private static double cells(Grid grid, int column, ToDoubleFunction<String> measure) {
        return grid.lines().stream()
                .mapToDouble(line -> (line.strong() ? BOLD : PLAIN)
                        * Stream.of(line.cells(), line.proposed())
                                .filter(Objects::nonNull)
                                .flatMap(cells -> cells.get(column).lines())
                                .mapToDouble(measure)
                                .max()
                                .orElse(0))
                .max()
                .orElse(0);
    }

    private double widest(String text) {
        return WORD_END.splitAsStream(text).mapToDouble(lettering::width).max().orElse(0);
    }
}
