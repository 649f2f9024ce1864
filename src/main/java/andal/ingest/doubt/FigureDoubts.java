package andal.ingest.doubt;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Quote;
import andal.ingest.cell.Span;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.header.Heading;
import andal.ingest.row.RowValues;
import andal.ingest.vocabulary.Hint;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.InputSettings.FileEntry;
import andal.plant.SourceRow;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Downtimes and costs that are unreadable, in a doubtful unit, or more like the age of an order. */
final class FigureDoubts {
    /** The phrases of the doubts that a known unit of bare durations settles. */
    static final String BARE = "unit.";

    private static final int FEWEST_ROWS = 3;
    private static final double DAY = 24;
    private static final double WEEK = 168;
    /** Few logs have half their stops this long in hours, and most have in minutes. */
    private static final double LONG = 40;

    private static final double LONG_IN_MINUTES = 1000;
    private static final int FEWEST_FOR_SPREAD = 10;
    private static final double ROUND_MINUTES = 15;

    private static final Set<Month> CLOCK_MONTHS =
            EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

    private final Set<SourceRow> anHourOff = new HashSet<>();
    private final Header header;
    private final boolean unitForced;
    private final boolean elapsedSettled;
    private final Map<DurationUnit, Integer> shownByClock = new EnumMap<>(DurationUnit.class);
    private final Map<Column, List<String>> unreadable = new EnumMap<>(Column.class);
    private final Map<String, Integer> strangeUnits = new TreeMap<>();
    private int stops;
    private int bare;
    private int large;
    private int huge;
    private int overAQuarter;
    private int smallOrFractional;
    private int oddSized;
    private int roundAndLargish;
    private int dayFractions;
    private int spans;
    private int daysLong;
    private int weeksLong;
    private int wholeDays;
    private int farBeyondDowntime;

    FigureDoubts(Header header, InputSettings input, FileEntry entry) {
        this.header = header;
        this.unitForced = entry.durationUnit() != null;
        this.elapsedSettled = input.answers().elapsed() != null;
    }

    void see(RowValues values, Event event) {
        if (event.type() != EventType.FAILURE && event.type() != EventType.PREVENTIVE) {
            return;
        }
        stops++;
        noteUnreadable(values, Column.DOWNTIME, event.downtimeHours() == null);
        noteUnreadable(values, Column.COST, event.cost() == null);
        noteUndated(values, event);
        double elapsed = event.end() == null || values.isUndated(Column.END) || values.isUndated(Column.START)
                ? 0
                : (event.end().getEpochSecond() - event.start().getEpochSecond()) / 3600.0;
        double hours = event.downtimeHours() == null ? 0 : event.downtimeHours();
        if (elapsed > 0) {
            seeSpan(elapsed, hours, event.dateOnly());
            if (Math.abs(Math.abs(elapsed - hours) - 1) < 0.02 && spansAClockChange(event)) {
                anHourOff.add(event.source());
            }
        }
        if (hours > 0 && values.hasBareDowntime()) {
            Span stated = header.heading(Column.DOWNTIME).unit();
            seeBare(stated == null ? hours : Span.HOURS.convert(hours, stated), elapsed);
            String unit = values.text(Column.DOWNTIME_UNIT);
            if (!unit.isEmpty() && strangeUnits.size() < 10) {
                strangeUnits.merge(unit, 1, Integer::sum);
            }
        }
    }

    /** Clocks change over a weekend in spring or autumn. */
    private static boolean spansAClockChange(Event event) {
        LocalDate first = LocalDate.ofInstant(event.start(), ZoneOffset.UTC);
        return first.datesUntil(
                        LocalDate.ofInstant(event.endOrStart(), ZoneOffset.UTC).plusDays(1))
                .limit(366)
                .anyMatch(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY && CLOCK_MONTHS.contains(day.getMonth()));
    }

    /** The rows whose mismatch of times and downtime a summary explains. */
    Set<SourceRow> explained() {
        return anHourOff.size() < FEWEST_ROWS ? Set.of() : anHourOff;
    }

    private void seeSpan(double elapsed, double downtime, boolean dateOnly) {
        wholeDays += dateOnly && elapsed >= DAY - 1 ? 1 : 0;
        spans++;
        daysLong += elapsed >= 2 * DAY ? 1 : 0;
        weeksLong += elapsed >= WEEK ? 1 : 0;
        farBeyondDowntime += elapsed > downtime + DAY && elapsed > 3 * downtime ? 1 : 0;
    }

    private void seeBare(double typed, double elapsed) {
        bare++;
        large += typed >= LONG ? 1 : 0;
        huge += typed >= LONG_IN_MINUTES ? 1 : 0;
        overAQuarter += typed >= ROUND_MINUTES ? 1 : 0;
        smallOrFractional += typed < 5 || typed != Math.rint(typed) ? 1 : 0;
        oddSized += typed % 2 == 0 ? 0 : 1;
        roundAndLargish += typed >= ROUND_MINUTES && typed % 5 == 0 ? 1 : 0;
        // As 0.0833 is two hours, and no round number of minutes.
        dayFractions +=
                typed < 1 && isNearlyWhole(typed * 288) && !isNearlyWhole(typed * 12) && !isNearlyWhole(typed * 10)
                        ? 1
                        : 0;
        DurationUnit shown = elapsed > 0 ? CellReader.unitShown(typed, elapsed) : null;
        if (shown != null) {
            shownByClock.merge(shown, 1, Integer::sum);
        }
    }

    List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        unreadable.forEach((column, cells) -> {
            if (cells.size() >= FEWEST_ROWS && 10 * cells.size() > stops) {
                doubts.add(Doubt.of(
                        FindingCode.UNREAD_COLUMN,
                        "unreadable-column",
                        cells.size(),
                        title(column),
                        Doubt.quoted(cells.stream().sorted().distinct().limit(2).toList()),
                        column.key()));
            }
        });
        if (!explained().isEmpty()) {
            doubts.add(Doubt.of(FindingCode.DURATION_MISMATCH, "clock-change", anHourOff.size()));
        }
        if (!unitForced && bare > 0) {
            unit().ifPresent(doubts::add);
        }
        if (!elapsedSettled && looksLikeAnOrdersAge()) {
            doubts.add(Doubt.of(
                    FindingCode.ORDER_AGE,
                    2 * farBeyondDowntime > spans ? "order-age.beside-downtime" : "order-age",
                    spans,
                    title(Column.START),
                    title(Column.END)));
        }
        return doubts;
    }

    private Optional<Doubt> unit() {
        Heading heading = header.heading(Column.DOWNTIME);
        String title = title(Column.DOWNTIME);
        if (heading.unit() != null) {
            return shownByClock.entrySet().stream()
                    .filter(shown -> Span.ofDurations(shown.getKey()) != heading.unit()
                            && shown.getValue() >= FEWEST_ROWS
                            && 2 * shown.getValue() > bare)
                    .findFirst()
                    .map(shown -> Doubt.of(
                            FindingCode.DOUBTFUL_UNIT,
                            "header-unit",
                            bare,
                            title,
                            shown.getKey().key()));
        }
        String strange = strangeUnits.isEmpty()
                ? heading.strangeUnit()
                : strangeUnits.keySet().iterator().next();
        if (strange != null) {
            return Optional.of(Doubt.of(FindingCode.DOUBTFUL_UNIT, BARE + "unknown", bare, title, Quote.of(strange)));
        }

        if (bare >= FEWEST_ROWS && (2 * large > bare || 10 * roundAndLargish > 6 * bare || isSpreadLikeMinutes())) {
            return Optional.of(
                    Doubt.of(FindingCode.DOUBTFUL_UNIT, BARE + (2 * huge > bare ? "huge" : "large"), bare, title));
        }
        return bare >= FEWEST_ROWS && 2 * dayFractions > bare
                ? Optional.of(Doubt.of(FindingCode.DOUBTFUL_UNIT, BARE + "small", bare, title))
                : Optional.empty();
    }

    /** A log in hours has some short stops or some halves, unless it counts in shifts. */
    private boolean isSpreadLikeMinutes() {
        return bare >= FEWEST_FOR_SPREAD && smallOrFractional == 0 && oddSized > 0 && 10 * overAQuarter > 6 * bare;
    }

    /** A stated downtime that bears the dates out settles it. */
    private boolean looksLikeAnOrdersAge() {
        if (spans < FEWEST_ROWS) {
            return false;
        }
        if (header.has(Column.DOWNTIME) && 2 * bare > spans) {
            return 2 * farBeyondDowntime > spans;
        }
        boolean paperwork = header.endsWithOrder()
                || Hint.PAPERWORK.isIn(title(Column.START))
                || Hint.PAPERWORK.isIn(title(Column.END))
                || Hint.TARGET.isIn(title(Column.END));
        // A few orders left open for days, or any that count in whole days, make up most of the hours.
        return 2 * farBeyondDowntime > spans
                || 2 * weeksLong > spans
                || (paperwork && (2 * wholeDays > spans || (daysLong >= 2 && 4 * daysLong > spans)));
    }

    private void noteUnreadable(RowValues values, Column column, boolean lost) {
        if (lost && !values.text(column).isEmpty() && NumberText.parse(values.text(column)) == null) {
            unreadable.computeIfAbsent(column, key -> new ArrayList<>()).add(values.text(column));
        }
    }

    private void noteUndated(RowValues values, Event event) {
        if (event.end() != null || elapsedSettled || values.isUndated(Column.END)) {
            return;
        }
        for (Column column : List.of(Column.START, Column.END)) {
            if (values.isUnreadableMoment(column)) {
                unreadable.computeIfAbsent(column, key -> new ArrayList<>()).add(values.text(column));
            }
        }
    }

    private String title(Column column) {
        return Quote.of(String.join(" + ", header.titles(column)));
    }

    private static boolean isNearlyWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 0.02;
    }
}
