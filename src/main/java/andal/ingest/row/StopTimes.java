package andal.ingest.row;

import andal.ingest.cell.Quote;
import andal.ingest.cell.Stamp;
import andal.ingest.header.Column;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Objects;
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
        @Nullable Finding doubt) {
    private static final double TOLERATED_HOURS = 0.5 + 1e-9;
    private static final double HOURS_IN_DAY = 24;

    static StopTimes from(RowValues values, Stamp from, @Nullable Stamp to, @Nullable Double downtime, ZoneId zone) {
        ZonedDateTime began = from.on(Objects.requireNonNull(from.date()), zone);
        Instant start = began.toInstant();
        Instant end = end(
                to,
                began.toLocalDate(),
                start,
                zone,
                values.header().columns(Column.END).size() > 1);
        if (to == null || end == null) {
            // SAP writes a downtime of zero until the end is entered.
            boolean unfinished =
                    downtime != null && downtime == 0 && values.header().has(Column.END);
            return byDowntime(start, unfinished ? null : downtime, null);
        }
        if (values.hasBareDowntime() && values.header().heading(Column.DOWNTIME).unit() == null) {
            Double typed = values.plainNumber(Column.DOWNTIME, values.text(Column.DOWNTIME));
            values.cells().compareWithClock(typed == null ? 0 : typed, hours(start, end));
        }
        if (values.header().downtimeOutranksEnd()) {
            return byDowntime(start, downtime, null);
        }
        return reconcile(values, start, end, downtime, from.timeOfDay() == null, to.timeOfDay() == null);
    }

    /** Without a downtime, the stop is placed at its end and has no known length. */
    static StopTimes until(Stamp to, @Nullable Double downtime, ZoneId zone) {
        Instant end = to.on(Objects.requireNonNull(to.date()), zone).toInstant();
        return downtime == null
                ? ofUnknownLength(end)
                : new StopTimes(end.minus(length(downtime)), end, downtime, null);
    }

    /** A time alone is on the start's day, or past midnight on the next. Beside an empty date column, 00:00 means no end. */
    private static @Nullable Instant end(
            @Nullable Stamp to, LocalDate startDay, Instant start, ZoneId zone, boolean hasDateColumn) {
        if (to == null || (to.date() == null && hasDateColumn && Duration.ZERO.equals(to.timeOfDay()))) {
            return null;
        }
        LocalDate day = to.date();
        ZonedDateTime typed = to.on(day == null ? startDay : day, zone);
        Instant end = typed.toInstant();
        // On the night that the clocks go back, an hour comes twice.
        end = end.isBefore(start) ? typed.withLaterOffsetAtOverlap().toInstant() : end;
        return day == null && end.isBefore(start)
                ? to.on(startDay.plusDays(1), zone).toInstant()
                : end;
    }

    private static StopTimes reconcile(
            RowValues values,
            Instant start,
            Instant end,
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
                    start,
                    downtime,
                    Finding.at(
                            FindingCode.END_BEFORE_START,
                            values.source(),
                            words.say(
                                    downtime == null ? "end-before-start.unknown" : "end-before-start",
                                    Quote.of(values.text(Column.END)),
                                    Quote.of(values.text(Column.START)))));
        }
        if (downtime == null) {
            return elapsed < 0 ? ofUnknownLength(start) : new StopTimes(start, end, elapsed, null);
        }
        boolean agrees = downtime >= least - TOLERATED_HOURS && downtime <= most + TOLERATED_HOURS;
        Finding doubt = agrees
                ? null
                : Finding.at(
                        FindingCode.DURATION_MISMATCH,
                        values.source(),
                        words.say("duration-mismatch", words.number(elapsed, 4), words.number(downtime, 4)));
        return endIsDay && (elapsed < 0 || (agrees && downtime > elapsed))
                ? byDowntime(start, downtime, doubt)
                : new StopTimes(start, end, downtime, doubt);
    }

    private static StopTimes ofUnknownLength(Instant start) {
        return new StopTimes(start, null, null, null);
    }

    private static StopTimes byDowntime(Instant start, @Nullable Double downtime, @Nullable Finding doubt) {
        return new StopTimes(start, downtime == null ? null : start.plus(length(downtime)), downtime, doubt);
    }

    private static Duration length(double hours) {
        return Duration.ofMillis(Math.round(hours * 3_600_000));
    }

    private static double hours(Instant from, Instant to) {
        return (to.getEpochSecond() - from.getEpochSecond()) / 3600.0;
    }
}
