package andal.plant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code input} section.
 *
 * @param files paths or globs as typed, relative to the job file
 * @param columns for a column's canonical name, the headers whose cells are joined to give it
 * @param dateOrder null leaves it to the log, as for the next two
 * @param parts the table of phrases that finds parts, modes and actions in free text
 * @param entries those of {@code files} that have settings of their own
 * @param answers what settles the doubts that a log can raise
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
        double maxRejectedPercent,
        @Nullable Path parts,
        List<FileEntry> entries,
        Answers answers) {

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
            "age",
            "mode",
            "entry",
            "currency");

    /** With no table of parts, and every file read alike. */
    public InputSettings(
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
        this(
                files,
                register,
                columns,
                types,
                aliases,
                dateOrder,
                durationUnit,
                decimalMark,
                encoding,
                sheet,
                maxRejectedPercent,
                null,
                List.of(),
                Answers.NONE);
    }

    /** The settings for the files of one entry, whose own outrank the section's. */
    public InputSettings with(FileEntry entry) {
        return new InputSettings(
                files,
                register,
                merged(columns, entry.columns()),
                merged(types, entry.types()),
                aliases,
                entry.dateOrder() == null ? dateOrder : entry.dateOrder(),
                entry.durationUnit() == null ? durationUnit : entry.durationUnit(),
                entry.decimalMark() == null ? decimalMark : entry.decimalMark(),
                entry.encoding() == null ? encoding : entry.encoding(),
                entry.sheet() == null ? sheet : entry.sheet(),
                maxRejectedPercent,
                parts,
                entries,
                answers);
    }

    private static <T> Map<String, T> merged(Map<String, T> general, Map<String, T> own) {
        Map<String, T> both = new TreeMap<>(general);
        both.putAll(own);
        return both;
    }

    /**
     * An entry of {@code input.files}.
     *
     * @param path as typed
     * @param type that of every row which gives none itself
     * @param durationUnit outranks even a unit that the header names
     */
    public record FileEntry(
            String path,
            @Nullable EventType type,
            Map<String, List<String>> columns,
            Map<String, EventType> types,
            @Nullable DateOrder dateOrder,
            @Nullable DurationUnit durationUnit,
            @Nullable DecimalMark decimalMark,
            @Nullable String encoding,
            @Nullable String sheet) {

        /** A path with no settings of its own. */
        public static FileEntry plain(String path) {
            return new FileEntry(path, null, Map.of(), Map.of(), null, null, null, null, null);
        }
    }

    /**
     * The user's word on what a log leaves open.
     *
     * @param fillDown the columns whose blank cells mean "as above"; null where the job does not say
     * @param statuses what the site's own order statuses mean
     * @param exchangeRates by currency, the worth of one unit in the job's currency
     * @param elapsed what the time from start to end is; null where the job does not say
     * @param undecidedTypes the codes that {@code init} set to ignore for want of their meaning
     */
    public record Answers(
            @Nullable List<String> fillDown,
            Map<String, OrderState> statuses,
            Map<String, Double> exchangeRates,
            @Nullable Elapsed elapsed,
            List<String> undecidedTypes) {
        static final Answers NONE = new Answers(null, Map.of(), Map.of(), null, List.of());
    }

    /** Whether 01/02 is the first of February or the second of January. */
    public enum DateOrder implements Keyed {
        DMY,
        MDY,
        YMD
    }

    /** The unit of durations whose header names none. A shift is eight hours. */
    public enum DurationUnit implements Keyed {
        HOURS,
        MINUTES,
        SECONDS,
        SHIFTS,
        DAYS
    }

    /** Whether 1.250 is one and a quarter or over a thousand. */
    public enum DecimalMark implements Keyed {
        POINT,
        COMMA
    }

    /** Only an order that is done counts as work. */
    public enum OrderState implements Keyed {
        DONE,
        OPEN,
        CANCELLED
    }

    /** Whether a row's end is when the machine ran again, or only when its order was closed. */
    public enum Elapsed implements Keyed {
        DOWNTIME,
        ORDER_AGE
    }
}
