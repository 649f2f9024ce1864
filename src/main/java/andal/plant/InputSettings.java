package andal.plant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code input} section.
 *
 * @param files paths or globs as typed, relative to the job file
 * @param columns for a column's canonical name, the headers whose cells are joined to give it
 * @param dateOrder null leaves it to the log, as for the next two
 */
public record InputSettings(
        List<String> files,
        @Nullable Path register,
        Map<String, List<String>> columns,
        Map<String, EventType> types,
        Map<String, String> aliases,
        @Nullable DateOrder dateOrder,
        @Nullable DurationUnit durationUnit,
        @Nullable DecimalMark decimalMark,
        @Nullable String encoding,
        @Nullable String sheet,
        double maxRejectedPercent) {

    /** The names that {@code input.columns} may map. */
    public static final List<String> COLUMNS = List.of(
            "machine",
            "component",
            "start",
            "end",
            "downtime",
            "repair_hours",
            "type",
            "cost",
            "meter",
            "id",
            "description",
            "life",
            "status",
            "count",
            "age");

    /** Whether 01/02 is the first of February or the second of January. */
    public enum DateOrder implements Keyed {
        DMY,
        MDY,
        YMD
    }

    /** The unit of durations whose header names none. */
    public enum DurationUnit implements Keyed {
        HOURS,
        MINUTES
    }

    /** Whether 1.250 is one and a quarter or over a thousand. */
    public enum DecimalMark implements Keyed {
        POINT,
        COMMA
    }
}
