package andal.report.pdf;

import andal.report.chart.Picture;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table.
 *
 * @param scale what stands at the head of the column of pictures, if there is one
 */
public record Grid(
        @Nullable String title,
        @Nullable String introduction,
        List<Column> columns,
        List<Line> lines,
        @Nullable String note,
        @Nullable Picture scale)
        implements Block {
    static final int MOST_COLUMNS = 12;
    private static final int MOST_LINES_KEPT_TOGETHER = 12;

    /** Words wrap; figures do not, and stand at the right. */
    public enum Content {
        WORDS,
        FIGURES,
        PICTURE
    }

    /** Which policy a column's upper or only line belongs to, and so its colour. */
    public enum Side {
        NEITHER,
        EXISTING,
        PROPOSED
    }

    /** A column. */
    public record Column(String header, Content content, Side side) {}

    /** A row. Where it has proposed cells, they stand below the others. */
    public record Line(
            List<String> cells,
            @Nullable List<String> proposed,
            boolean strong,
            @Nullable Picture picture) {}

    boolean isShort() {
        return lines.size() <= MOST_LINES_KEPT_TOGETHER;
    }

    @Override
    public Room room() {
        return isShort() ? Room.ANY : Room.HEADING;
    }
}
