package andal.plant;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code report} section.
 *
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
        @Nullable String note) {
    /** The size of the PDF's pages. */
    public enum Paper implements Keyed {
        A4,
        LETTER
    }
}
