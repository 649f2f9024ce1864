package andal.plant;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code report} section.
 *
 * @param detailComponents how many components get pages; like parts that share theirs count as one
 * @param templates a folder of edited templates; null uses the installed ones
 * @param fonts TrueType files for characters that the bundled typeface lacks
 * @param note a line under the title, such as where the data comes from
 */
public record ReportSettings(
        int detailComponents,
        Paper paper,
        @Nullable Path logo,
        @Nullable Path templates,
        List<Path> fonts,
        @Nullable String note,
        Detail detail) {
    public ReportSettings(
            int detailComponents,
            Paper paper,
            @Nullable Path logo,
            @Nullable Path templates,
            List<Path> fonts,
            @Nullable String note) {
        this(detailComponents, paper, logo, templates, fonts, note, Detail.BRIEF);
    }

    /** The same, with these files in place of its own. */
    public ReportSettings withFiles(@Nullable Path otherLogo, @Nullable Path otherTemplates, List<Path> otherFonts) {
        return new ReportSettings(detailComponents, paper, otherLogo, otherTemplates, otherFonts, note, detail);
    }

    /** The size of the PDF's pages. */
    public enum Paper implements Keyed {
        A4,
        LETTER
    }

    /** How much the engineer's pages show. */
    public enum Detail implements Keyed {
        /** Like parts share their pages, with the charts that bear on the verdict. */
        BRIEF,
        /** Each component has its own pages, with every method. */
        FULL
    }
}
