package andal.report.front;

import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.chart.RankedBars;
import andal.report.pdf.Block;
import java.util.List;
import java.util.stream.Stream;

/**
 * The charts at the foot of page one, which take up whatever room the words leave.
 *
 * @param spare stand in for the chart of failures by month where there are no dates
 */
record FrontCharts(Glance glance, ChartStyle style, List<Block.Titled> spare) {
    private static final int LEAST = 112;
    private static final int TALLEST = 400;

    /** The rankings above the chart. */
    List<Block> inTwoRows() {
        return Stream.of(rankings(), panel(drawings(), LEAST, TALLEST))
                .flatMap(List::stream)
                .toList();
    }

    /** The first ranking beside the chart. */
    List<Block> inOneRow() {
        return glance.chart() == null
                ? rankings()
                : panel(
                        Stream.concat(ranked().stream().limit(1), drawings().stream())
                                .toList(),
                        LEAST,
                        TALLEST);
    }

    private List<Block> rankings() {
        int tallest = Abreast.HEAD
                + RankedBars.MOST_ROW
                        * glance.worst().stream()
                                .mapToInt(ranking -> ranking.bars().size())
                                .max()
                                .orElse(0);
        return panel(ranked(), Math.min(LEAST, tallest), tallest);
    }

    private List<Abreast.Part> ranked() {
        return glance.worst().stream()
                .map(worst -> new Abreast.Part(worst.heading(), worst.caption(), new RankedBars(style, worst.bars())))
                .toList();
    }

    private List<Abreast.Part> drawings() {
        Glance.Drawing chart = glance.chart();
        return chart == null
                ? spare.stream()
                        .map(other -> new Abreast.Part("", other.title(), other.picture()))
                        .toList()
                : List.of(new Abreast.Part(
                        chart.heading(), chart.caption(), chart.picture().apply(style)));
    }

    private List<Block> panel(List<Abreast.Part> parts, int least, int most) {
        return parts.isEmpty() ? List.of() : List.of(new Block.Panel(new Abreast(style, parts), least, most));
    }
}
