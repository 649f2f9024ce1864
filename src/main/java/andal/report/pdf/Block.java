package andal.report.pdf;

import andal.plant.Keyed;
import andal.report.chart.BlockDiagram;
import andal.report.chart.Picture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A piece of the report. The template has a band for each kind. */
public sealed interface Block
        permits Block.Text, Block.Charts, Block.Diagram, Block.Panel, Block.Cover, Block.Page, Grid {
    /** How a text is set. */
    enum Kind implements Keyed {
        SECTION,
        COMPONENT,
        HEADING,
        PARAGRAPH,
        NOTE,
        ACTION,
        VERDICT,
        WARNING
    }

    /** The room that must be left on the page for a block to start there, from most to least. */
    enum Room implements Keyed {
        PAGE,
        COMPONENT,
        SECTION,
        HEADING,
        ANY
    }

    default Room room() {
        return Room.ANY;
    }

    static Block section(String text) {
        return new Text(Kind.SECTION, "", text, "", Room.SECTION);
    }

    /** A section that starts a page, unless the one before is nearly empty. */
    static Block chapter(String text) {
        return new Text(Kind.SECTION, "", text, "", Room.PAGE);
    }

    static Block heading(String text) {
        return new Text(Kind.HEADING, "", text, "", Room.HEADING);
    }

    static Block paragraph(String text) {
        return new Text(Kind.PARAGRAPH, "", text, "", Room.ANY);
    }

    static Block note(String text) {
        return new Text(Kind.NOTE, "", text, "", Room.ANY);
    }

    static Block verdict(String lead, String detail) {
        return new Text(Kind.VERDICT, "", lead, detail, Room.ANY);
    }

    static Block warning(String text) {
        return new Text(Kind.WARNING, "", text, "", Room.ANY);
    }

    /** Words. An action has a label, and an action or a verdict a detail. */
    record Text(Kind kind, String label, String text, String detail, Room room) implements Block {}

    /** A chart with its title. */
    record Titled(String title, Picture picture) {}

    /** Two charts side by side, or one that is half or fully as wide as the page. */
    record Charts(Titled left, @Nullable Titled right, boolean wide) implements Block {}

    /** A block diagram, which is as tall as it needs to be. */
    record Diagram(String title, BlockDiagram diagram) implements Block {}

    /** A picture as wide as the page. On a {@link Page} it grows from its least height into the room that is left. */
    record Panel(Picture picture, int height, int mostHeight) implements Block {}

    /**
     * The top of page one: texts by the template's parameter names, and a row for each figure.
     *
     * @param indicators stand between the headline and the figures, or after them in a template that has no place there
     */
    record Cover(
            Map<String, String> texts,
            List<Map<String, String>> figures,
            @Nullable Path logo,
            @Nullable Panel indicators)
            implements Block {
        public Cover(Map<String, String> texts, List<Map<String, String>> figures, @Nullable Path logo) {
            this(texts, figures, logo, null);
        }
    }

    /** What must stay on one page. The first of its drafts that fits is printed, so each says less than the one before. */
    record Page(List<Supplier<List<Block>>> drafts) implements Block {}
}
