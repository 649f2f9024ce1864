package andal.ingest.cell;

import andal.plant.BadInputException;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.SourceRow;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one file, whose habits are settled by the whole of it and never row by row. A first pass reads on a
 * guess while it gathers proof; the file is read again only if the guess was wrong and mattered.
 */
public final class CellReader {
    /** Part of the name of every column of money, which never has three decimals. */
    private static final String MONEY = "cost";

    private static final Pattern NO_DATE = Pattern.compile("0+[-/.]0+[-/.]0+( 0+:00(:00)?)?");

    private static final List<DurationUnit> PROVABLE_UNITS =
            List.of(DurationUnit.HOURS, DurationUnit.MINUTES, DurationUnit.SECONDS, DurationUnit.DAYS);

    private final String file;
    private final Conventions presumed;
    private final Map<String, DecimalMark> marks;
    private final Votes<DateOrder> dateOrders = new Votes<>();
    private final Votes<DecimalMark> allMarks = new Votes<>();
    private final Map<String, Votes<DecimalMark>> marksByColumn = new TreeMap<>();
    /** By column, the separator in its first number that has two readings. */
    private final Map<String, DecimalMark> separators = new HashMap<>();
    /** By column, the mark that a cost like 1250.000 suggests. Any proof outranks it. */
    private final Map<String, DecimalMark> likelyMarks = new HashMap<>();

    private final Votes<DurationUnit> durationUnits = new Votes<>();
    private final Set<Integer> leadingFields = new HashSet<>();
    private final Set<Integer> shortYears = new HashSet<>();
    private boolean unitlessDurations;

    /**
     * What reading a file gave.
     *
     * @param shown the habits that the file proves by itself, which other files of the log may borrow
     * @param ambiguity why the content cannot be trusted until a setting or another file settles a habit
     */
    public record Reading<T>(
            T content,
            Conventions shown,
            Conventions used,
            @Nullable String ambiguity) {
        public T settledContent() {
            if (ambiguity != null) {
                throw new BadInputException(ambiguity);
            }
            return content;
        }
    }

    private CellReader(String file, Conventions presumed, Map<String, DecimalMark> marks) {
        this.file = file;
        this.presumed = presumed;
        this.marks = marks;
    }

    /** The job's settings outrank the file's own proof, and that outranks what is borrowed from other files. */
    public static <T> Reading<T> read(
            String file, Conventions configured, Conventions borrowed, Function<CellReader, T> pass) {
        CellReader first = new CellReader(file, configured, Map.of());
        T content = pass.apply(first);
        Conventions shown =
                new Conventions(first.dateOrders.winner(), first.allMarks.winner(), first.durationUnits.winner());
        Conventions used = configured.orElse(shown).orElse(borrowed);
        Map<String, DecimalMark> marks = new HashMap<>();
        String ambiguity = configured.dateOrder() == null ? first.dateAmbiguity(used) : null;
        if (configured.decimalMark() == null) {
            String doubt = first.settleMarks(used.decimalMark(), marks);
            ambiguity = ambiguity == null ? doubt : ambiguity;
        }
        boolean guessedWrong = marks.containsValue(DecimalMark.COMMA)
                || (configured.dateOrder() == null
                        && (first.dateOrders.isSplit()
                                || (first.dateOrders.firstDoubt() != null && used.dateOrder() == DateOrder.MDY)))
                || (configured.durationUnit() == null
                        && first.unitlessDurations
                        && used.durationUnit() != null
                        && used.durationUnit() != DurationUnit.HOURS);
        return new Reading<>(
                guessedWrong && ambiguity == null ? pass.apply(new CellReader(file, used, marks)) : content,
                shown,
                used,
                ambiguity);
    }

    /** Exports write a date of zeros where there is none. */
    public static boolean isNoDate(String text) {
        return text.isEmpty() || (text.startsWith("00") && NO_DATE.matcher(text).matches());
    }

    public @Nullable Stamp date(String text, SourceRow where) {
        DateText date = DateText.parse(text);
        if (date == null) {
            return null;
        }
        if (date.fixed() != null) {
            return date.read(date.fixed());
        }
        Stamp dayFirst = date.read(DateOrder.DMY);
        Stamp monthFirst = date.read(DateOrder.MDY);
        if (dayFirst == null ^ monthFirst == null) {
            dateOrders.add(dayFirst == null ? DateOrder.MDY : DateOrder.DMY);
        }
        if (date.shortYear()) {
            leadingFields.add(date.first());
            shortYears.add(date.third());
        }
        if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            dateOrders.doubt(() -> quote(where, text));
        }
        if (presumed.dateOrder() != null) {
            return date.read(presumed.dateOrder());
        }
        return dayFirst == null ? monthFirst : dayFirst;
    }

    /** Null if it is no number. An exact cell is a workbook's own number. */
    public @Nullable Double number(String column, String text, boolean exact, SourceRow where) {
        if (exact) {
            return Math.abs(Double.parseDouble(text)) < 1e18 ? Double.valueOf(text) : null;
        }
        NumberText halfGrouped = column.contains(MONEY) ? NumberText.halfGrouped(text) : null;
        if (halfGrouped != null) {
            likelyMarks.putIfAbsent(column, separator(text));
        }
        NumberText number = halfGrouped == null ? NumberText.parse(text) : halfGrouped;
        if (number == null) {
            return null;
        }
        if (number.shows() != null) {
            allMarks.add(number.shows());
            votes(column).add(number.shows());
        } else if (number.isAmbiguous()) {
            votes(column).doubt(() -> quote(where, text));
            separators.putIfAbsent(column, separator(text));
        }
        return number.read(
                marks.getOrDefault(column, Objects.requireNonNullElse(presumed.decimalMark(), DecimalMark.POINT)));
    }

    /** The unit of a duration that neither its header nor its cell gives. */
    public Span unstatedUnit() {
        unitlessDurations = true;
        return presumed.durationUnit() == null ? Span.HOURS : Span.ofDurations(presumed.durationUnit());
    }

    /** A bare downtime beside its own start and end shows the column's unit. */
    public void compareWithClock(double typed, double elapsedHours) {
        DurationUnit unit = unitShown(typed, elapsedHours);
        if (unit != null) {
            durationUnits.add(unit);
        }
    }

    /** The unit in which a number is as long as so many hours; null if it is in none. */
    public static @Nullable DurationUnit unitShown(double typed, double elapsedHours) {
        for (DurationUnit unit : PROVABLE_UNITS) {
            double ratio = Span.ofDurations(unit).convert(typed, Span.HOURS) / elapsedHours;
            // A whole number of days is more likely an order's age that happens to match.
            if (ratio > 0.82 && ratio < 1.22 && (unit != DurationUnit.DAYS || typed < 1)) {
                return unit;
            }
        }
        return null;
    }

    private static DecimalMark separator(String number) {
        return number.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private Votes<DecimalMark> votes(String column) {
        return marksByColumn.computeIfAbsent(column, key -> new Votes<>());
    }

    private @Nullable String dateAmbiguity(Conventions used) {
        String setting = " Set input.date-order to dmy or mdy in the job file.";
        if (shortYears.size() >= 5
                && shortYears.size() > 3 * leadingFields.size()
                && Collections.min(leadingFields) > 1) {
            return file
                    + ": the dates may have the year first, as in 24-01-31. Set input.date-order to ymd, dmy or mdy in the job file.";
        }
        if (dateOrders.isSplit() && dateOrders.winner() == null) {
            return file
                    + ": some dates have the day first and others the month. Make them alike, or set input.date-order to dmy or mdy to reject the others.";
        }
        return dateOrders.firstDoubt() != null && used.dateOrder() == null
                ? dateOrders.firstDoubt() + " may have the day or the month first, and no row of the log settles it."
                        + setting
                : null;
    }

    /** A column's own proof outranks the file's, because one sheet often mixes 1.5 hours with a cost of 250.000. */
    private @Nullable String settleMarks(@Nullable DecimalMark ofFile, Map<String, DecimalMark> settled) {
        for (Map.Entry<String, Votes<DecimalMark>> column : marksByColumn.entrySet()) {
            Votes<DecimalMark> votes = column.getValue();
            if (votes.firstDoubt() != null) {
                boolean wouldGiveMoneyThreeDecimals =
                        column.getKey().contains(MONEY) && separators.get(column.getKey()) == ofFile;
                DecimalMark fallback = votes.isSplit() || wouldGiveMoneyThreeDecimals ? null : ofFile;
                DecimalMark mark = votes.winner() == null ? fallback : votes.winner();
                if (mark == null && !votes.isSplit()) {
                    mark = likelyMarks.get(column.getKey());
                }
                if (mark == null) {
                    return votes.firstDoubt()
                            + " may have decimals or thousands, and no other number settles it. Set input.decimal-mark to point or comma in the job file.";
                }
                settled.put(column.getKey(), mark);
            }
        }
        return null;
    }

    private static String quote(SourceRow where, String text) {
        return where.file() + ", row " + where.row() + ": \"" + text + "\"";
    }
}
