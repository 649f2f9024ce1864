package andal.report.wording;

import andal.report.Display;
import andal.report.chart.Picture;
import andal.report.pdf.Block;
import andal.report.pdf.Grid;
import andal.report.pdf.Grid.Column;
import andal.report.pdf.Grid.Content;
import andal.report.pdf.Grid.Line;
import andal.report.pdf.Grid.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a table from items. A column of nothing but dashes is left out, and a long table stops at a stated count. */
public final class GridBuilder<T> {
    private final Display display;
    private final List<T> all;
    private final List<Spec<T>> specs = new ArrayList<>();
    private int most = Integer.MAX_VALUE;
    private @Nullable String title;
    private @Nullable String introduction;
    private String note = "";
    private @Nullable T total;
    private Predicate<T> strong = item -> false;
    private Predicate<T> paired = item -> false;
    private Function<T, @Nullable Picture> picture = item -> null;
    private @Nullable Picture scale;

    private record Spec<T>(Column column, Function<T, String> upper, Function<T, String> lower) {}

    public GridBuilder(Display display, List<T> items) {
        this.display = display;
        this.all = items;
    }

    public GridBuilder<T> title(String text) {
        title = text;
        return this;
    }

    public GridBuilder<T> introduction(String text) {
        introduction = text;
        return this;
    }

    public GridBuilder<T> note(String text) {
        note = text;
        return this;
    }

    public GridBuilder<T> limit(int rows) {
        most = rows;
        return this;
    }

    /** A last row, in bold, that no limit cuts off. */
    public GridBuilder<T> total(T item) {
        total = item;
        return this;
    }

    public GridBuilder<T> strongWhere(Predicate<T> test) {
        strong = test;
        return this;
    }

    /** The items that show proposed below existing. */
    public GridBuilder<T> pairedWhere(Predicate<T> test) {
        paired = test;
        return this;
    }

    public GridBuilder<T> words(String header, Function<T, String> cell) {
        return words(header, Side.NEITHER, cell);
    }

    public GridBuilder<T> words(String header, Side side, Function<T, String> cell) {
        return column(header, Content.WORDS, side, cell, item -> "");
    }

    public GridBuilder<T> figures(String header, Function<T, String> cell) {
        return figures(header, Side.NEITHER, cell);
    }

    public GridBuilder<T> figures(String header, Side side, Function<T, String> cell) {
        return column(header, Content.FIGURES, side, cell, item -> "");
    }

    public GridBuilder<T> pair(
            String header, Content content, Function<T, String> existing, Function<T, String> proposed) {
        return column(header, content, Side.EXISTING, existing, proposed);
    }

    public GridBuilder<T> pictures(Picture head, Function<T, @Nullable Picture> cell) {
        scale = head;
        picture = cell;
        return column("", Content.PICTURE, Side.NEITHER, item -> "", item -> "");
    }

    /** Empty where there are no items. */
    public List<Block> build() {
        if (all.isEmpty()) {
            return List.of();
        }
        List<T> shown = Stream.concat(all.stream().limit(most), Stream.ofNullable(total))
                .toList();
        List<Spec<T>> kept = specs.stream()
                .filter(spec -> spec.column().content() == Content.PICTURE
                        || shown.stream()
                                .anyMatch(item -> says(spec.upper().apply(item))
                                        || (paired.test(item)
                                                && says(spec.lower().apply(item)))))
                .toList();
        List<Line> lines = new ArrayList<>();
        for (T item : shown) {
            boolean isTotal = total != null && lines.size() == shown.size() - 1;
            lines.add(new Line(
                    kept.stream().map(spec -> spec.upper().apply(item)).toList(),
                    paired.test(item)
                            ? kept.stream()
                                    .map(spec -> spec.lower().apply(item))
                                    .toList()
                            : null,
                    isTotal || strong.test(item),
                    picture.apply(item)));
        }
        String footnote = ((all.size() > most
                                ? display.say("table.cut", display.count(most), display.count(all.size())) + " "
                                : "")
                        + note)
                .strip();
        return List.of(new Grid(
                title,
                introduction,
                kept.stream().map(Spec::column).toList(),
                lines,
                footnote.isEmpty() ? null : footnote,
                scale));
    }

    private static boolean says(String cell) {
        return !cell.isEmpty() && !cell.equals(Display.DASH);
    }

    private GridBuilder<T> column(
            String header, Content content, Side side, Function<T, String> upper, Function<T, String> lower) {
        specs.add(new Spec<>(new Column(header, content, side), upper, lower));
        return this;
    }
}
