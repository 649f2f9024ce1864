package andal.report.front;

import andal.report.PageOne;
import andal.report.chart.ChartStyle;
import andal.report.chart.Picture;
import andal.report.chart.RankedBars;
import andal.report.chart.Tiles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parts of page one that are taken in at a glance.
 *
 * @param columns the heads of the table of figures
 * @param caption of the indicators
 * @param worst the machines, and then the parts or the failure modes, each where there are several
 */
public record Glance(
        PageOne.Comparison columns,
        String caption,
        List<Tiles.Tile> indicators,
        List<Ranking> worst,
        @Nullable Drawing chart) {
    public static final Glance NONE =
            new Glance(new PageOne.Comparison("", "", "", ""), "", List.of(), List.of(), null);

    /** Named bars under a heading. */
    public record Ranking(String heading, String caption, List<RankedBars.Bar> bars) {}

    /** A chart, which the PDF and the mail each draw in their own style. */
    public record Drawing(String heading, String caption, Function<ChartStyle, Picture> picture) {}
}
