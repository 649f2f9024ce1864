package andal.ingest;

import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * When a stop began and ended and how long it took, from whichever of the three a row gives.
 *
 * @param doubt where they contradict each other
 */
record StopTimes(
        Instant start,
        @Nullable Instant end,
        @Nullable Double downtimeHours,
        @Nullable Finding doubt,
        boolean dateOnly) {
    StopTimes(Instant start, @Nullable Instant end, @Nullable Double downtimeHours, @Nullable Finding doubt) {
        this(start, end, downtimeHours, doubt, false);
    }

    private static final double TOLERATED_HOURS = 0.5 + 1e-9;
    private static final double HOURS_IN_DAY = 24;
    /** A century. Longer is a misplaced number, and would overflow the calendar. */
    private static final double LONGEST_HOURS = 876_000;

    static StopTimes of(RowValues values, ZoneId zone) throws UnreadableRow {
        Stamp from = values.stamp(Column.START);
        StopTimes times = of(values, zone, from);
        return new StopTimes(
                times.start, times.end, times.downtimeHours, times.doubt, from != null && from.timeOfDay() == null);
    }

    private static StopTimes of(RowValues values, ZoneId zone, @Nullable Stamp from) throws UnreadableRow {
        Stamp to = values.stamp(Column.END);
        Span rowUnit = Span.named(values.text(Column.DOWNTIME_UNIT));
        Double downtime = withMinutes(
                values.span(
                        Column.DOWNTIME, rowUnit == null ? values.cells()::unstatedUnit : () -> rowUnit, Span.HOURS),
                values.span(Column.DOWNTIME_MINUTES, () -> Span.MINUTES, Span.HOURS));
        if (downtime != null && downtime > LONGEST_HOURS) {
            throw values.reject("row.too-long", Column.DOWNTIME);
        }
        LocalDate startDay = from == null ? null : from.date();
        if (from == null || startDay == null) {
            return fromEnd(values, to, downtime, zone);
        }
        ZonedDateTime start = from.on(startDay, zone);
        ZonedDateTime end =
                end(to, start, zone, values.header().columns(Column.END).size() > 1);
        if (to == null || end == null) {
            // SAP writes a downtime of zero until the end is entered.
            return byDowntime(
                    start.toInstant(),
                    downtime != null && downtime == 0 && values.header().has(Column.END) ? null : downtime,
                    null);
        }
        if (rowUnit == null) {
            showUnit(values, hours(start, end));
        }
        return reconcile(values, start, end, downtime, from.timeOfDay() == null, to.timeOfDay() == null);
    }

    /** Both are in hours. 1 beside 30 minutes is a sum, and 1.5 beside 90 minutes says the same twice. */
    private static @Nullable Double withMinutes(@Nullable Double hours, @Nullable Double minutes) {
        if (hours == null || minutes == null) {
            return hours == null ? minutes : hours;
        }
        return hours == Math.rint(hours) && minutes < 1 ? hours + minutes : hours;
    }

    private static void showUnit(RowValues values, double elapsedHours) {
        if (!values.text(Column.DOWNTIME).isEmpty() && values.header().unit(Column.DOWNTIME) == null) {
            Double typed = values.plainNumber(Column.DOWNTIME, values.text(Column.DOWNTIME));
            values.cells().compareWithClock(typed == null ? 0 : typed, elapsedHours);
        }
    }

    private static StopTimes fromEnd(RowValues values, @Nullable Stamp to, @Nullable Double downtime, ZoneId zone)
            throws UnreadableRow {
        LocalDate day = to == null ? null : to.date();
        if (to == null || day == null || downtime == null) {
            Column lacking =
                    values.header().has(Column.START) ? Column.START : day == null ? Column.END : Column.DOWNTIME;
            throw values.reject(values.text(lacking).isEmpty() ? "row.empty" : "row.date", lacking);
        }
        Instant end = to.on(day, zone).toInstant();
        return new StopTimes(end.minus(length(downtime)), end, downtime, null);
    }

    /** A time alone is on the start's day, or past midnight on the next. Beside an empty date column, 00:00 means no end. */
    private static @Nullable ZonedDateTime end(
            @Nullable Stamp to, ZonedDateTime start, ZoneId zone, boolean hasDateColumn) {
        if (to == null || (to.date() == null && hasDateColumn && Duration.ZERO.equals(to.timeOfDay()))) {
            return null;
        }
        LocalDate day = to.date();
        ZonedDateTime end = to.on(day == null ? start.toLocalDate() : day, zone);
        // On the night that the clocks go back, an hour comes twice.
        end = end.isBefore(start) ? end.withLaterOffsetAtOverlap() : end;
        return day == null && end.isBefore(start) ? to.on(start.toLocalDate().plusDays(1), zone) : end;
    }

    private static StopTimes reconcile(
            RowValues values,
            ZonedDateTime start,
            ZonedDateTime end,
            @Nullable Double downtime,
            boolean startIsDay,
            boolean endIsDay) {
        double elapsed = hours(start, end);
        // A date alone may mean any hour of that day.
        double least = elapsed - (startIsDay ? HOURS_IN_DAY : 0);
        double most = elapsed + (endIsDay ? HOURS_IN_DAY : 0);
        Phrasebook words = values.words();
        if (elapsed < 0 && most <= 0) {
            return byDowntime(
                    start.toInstant(),
                    downtime,
                    Finding.at(
                            FindingCode.END_BEFORE_START,
                            values.source(),
                            words.say(
                                    downtime == null ? "end-before-start.unknown" : "end-before-start",
                                    RowValues.quote(values.text(Column.END)),
                                    RowValues.quote(values.text(Column.START)))));
        }
        if (downtime == null) {
            return elapsed < 0
                    ? byDowntime(start.toInstant(), null, null)
                    : new StopTimes(start.toInstant(), end.toInstant(), elapsed, null);
        }
        boolean agrees = downtime >= least - TOLERATED_HOURS && downtime <= most + TOLERATED_HOURS;
        Finding doubt = agrees
                ? null
                : Finding.at(
                        FindingCode.DURATION_MISMATCH,
                        values.source(),
                        words.say("duration-mismatch", words.number(elapsed, 4), words.number(downtime, 4)));
        return endIsDay && (elapsed < 0 || (agrees && downtime > elapsed))
                ? byDowntime(start.toInstant(), downtime, doubt)
                : new StopTimes(start.toInstant(), end.toInstant(), downtime, doubt);
    }

    private static StopTimes byDowntime(Instant start, @Nullable Double downtime, @Nullable Finding doubt) {
        return new StopTimes(start, downtime == null ? null : start.plus(length(downtime)), downtime, doubt);
    }

    private static Duration length(double hours) {
        return Duration.ofMillis(Math.round(hours * 3_600_000));
    }

    private static double hours(ZonedDateTime from, ZonedDateTime to) {
        return (to.toEpochSecond() - from.toEpochSecond()) / 3600.0;
    }
}
