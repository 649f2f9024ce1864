package andal.plant;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A doubt about the data, as a plain sentence in the job's language. */
public record Finding(
        FindingCode code,
        Severity severity,
        @Nullable String file,
        @Nullable Integer row,
        String message) {
    /** By kind, then by place. */
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::code)
            .thenComparing(Finding::file, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Finding::row, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Finding::message);

    public static Finding at(FindingCode code, SourceRow source, String message) {
        return new Finding(code, code.severity(), source.file(), source.row(), message);
    }

    /** Whether page one and the console must state it. Details listed under the same code are mere information. */
    public boolean onPageOne() {
        return code.onPageOne() && severity != Severity.INFO;
    }

    /** A finding that belongs to no single row. */
    public static Finding general(FindingCode code, String message) {
        return general(code, code.severity(), message);
    }

    public static Finding general(FindingCode code, Severity severity, String message) {
        return new Finding(code, severity, null, null, message);
    }
}
