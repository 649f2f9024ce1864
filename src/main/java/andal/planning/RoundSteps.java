package andal.planning;

import andal.plant.Keyed;
import andal.plant.LifeUnit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The intervals that a planner can enter, in operating time. Neighbours lie at most a third apart, which on a cost curve's
 * flat bottom loses about 1% at worst.
 *
 * @param week the operating time in a calendar week; null where intervals are readings of a meter
 */
public record RoundSteps(LifeUnit unit, @Nullable Double week) {
    private static final int[] READINGS = {10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90};
    /** Up to five shifts, then a month of 30 days and a year of 365. */
    private static final int[] HOURS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40};

    private static final int[] DAYS = {
        2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 18, 21, 25, 30, 35, 42, 49, 60, 70, 77, 90, 105, 120, 150, 180, 210, 240, 270,
        300, 365, 420, 450, 540, 630, 730, 900
    };
    /** A plant that stands still for part of the week plans in whole weeks. */
    private static final int[] WEEKS = {
        1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 13, 16, 18, 20, 22, 26, 30, 35, 39, 44, 52, 60, 65, 78, 90, 104, 130
    };

    private static final int[] YEARS = {3, 4, 5, 6, 7, 8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 50, 60, 80, 100};
    private static final double SAME = 1e-9;
    private static final int MOST_MULTIPLES = 100;

    /** A step of the calendar. */
    public enum Period implements Keyed {
        DAY,
        WEEK,
        MONTH,
        YEAR
    }

    /** So many days, weeks, months or years. */
    public record Span(long count, Period period) {}

    /** In ascending order, both ends included. */
    public double[] between(double shortest, double longest) {
        return all(shortest, longest)
                .filter(step -> step >= shortest * (1 - SAME) && step <= longest * (1 + SAME))
                .toArray();
    }

    /** Whether it is a step, or a whole multiple of one as a grouped job may have. */
    public boolean isRound(double interval) {
        return Arrays.stream(between(interval / MOST_MULTIPLES, interval))
                .anyMatch(step -> multiple(interval, step) > 0);
    }

    /** How many times the base goes into the interval; zero unless it does so exactly. */
    static long multiple(double interval, double base) {
        long multiple = Math.round(interval / base);
        return Math.abs(interval - multiple * base) <= SAME * interval ? multiple : 0;
    }

    /** The interval on the calendar; empty unless it is a whole number of days or weeks there. */
    public Optional<Span> span(double interval) {
        if (week == null) {
            return Optional.empty();
        }
        boolean everyDay = runsAllWeek(week);
        double exact = interval / week * (everyDay ? 7 : 1);
        long count = Math.round(exact);
        if (count < 1 || Math.abs(exact - count) > SAME * exact) {
            return Optional.empty();
        }
        if (!everyDay) {
            return Optional.of(count % 52 == 0 ? new Span(count / 52, Period.YEAR) : new Span(count, Period.WEEK));
        }
        if (count % 365 == 0 || count % 30 == 0) {
            return Optional.of(
                    count % 365 == 0 ? new Span(count / 365, Period.YEAR) : new Span(count / 30, Period.MONTH));
        }
        return Optional.of(count % 7 == 0 ? new Span(count / 7, Period.WEEK) : new Span(count, Period.DAY));
    }

    private DoubleStream all(double shortest, double longest) {
        if (week == null) {
            return readings(shortest, longest);
        }
        double length = week;
        boolean everyDay = runsAllWeek(length);
        double[] calendar = everyDay
                ? IntStream.concat(Arrays.stream(DAYS), Arrays.stream(YEARS).map(years -> 365 * years))
                        .mapToDouble(days -> unit.fromHours(24.0 * days))
                        .toArray()
                : IntStream.concat(Arrays.stream(WEEKS), Arrays.stream(YEARS).map(years -> 52 * years))
                        .mapToDouble(weeks -> weeks * length)
                        .toArray();
        double first = unit.toHours(calendar[0]);
        double last = unit.toHours(calendar[calendar.length - 1]);
        DoubleStream hours = DoubleStream.concat(
                Arrays.stream(HOURS).asDoubleStream().filter(step -> step < first),
                readings(unit.toHours(shortest), unit.toHours(longest))
                        .filter(step -> step < 1 || step > last || (!everyDay && step > 40 && step < first)));
        // Between one week and three, whole weeks lie too far apart.
        DoubleStream halves = everyDay ? DoubleStream.empty() : DoubleStream.of(1.5 * length, 2.5 * length);
        return DoubleStream.concat(DoubleStream.concat(hours.map(unit::fromHours), halves), Arrays.stream(calendar))
                .sorted();
    }

    private boolean runsAllWeek(double length) {
        return Math.abs(unit.toHours(length) - 168) < 168 * SAME;
    }

    private static DoubleStream readings(double shortest, double longest) {
        return IntStream.rangeClosed((int) Math.floor(Math.log10(shortest)) - 2, (int) Math.floor(Math.log10(longest)))
                .boxed()
                .flatMapToDouble(power -> Arrays.stream(READINGS)
                        .mapToDouble(
                                digits -> BigDecimal.valueOf(digits, -power).doubleValue()));
    }
}
