package andal.planning;

import andal.plant.Keyed;
import andal.plant.LifeUnit;
import andal.plant.ObservationSettings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.util.ResizableDoubleArray;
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
    private static final double[] HOURS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40};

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
        double[] all = all(shortest, longest);
        int count = 0;
        for (double step : all) {
            if (step >= shortest * (1 - SAME) && step <= longest * (1 + SAME)) {
                all[count++] = step;
            }
        }
        Arrays.sort(all, 0, count);
        return Arrays.copyOf(all, count);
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

    /** In no order, and reaching at least from the shortest to the longest. */
    private double[] all(double shortest, double longest) {
        if (week == null) {
            return readings(shortest, longest);
        }
        boolean everyDay = runsAllWeek(week);
        ResizableDoubleArray steps = new ResizableDoubleArray(128);
        for (int count : everyDay ? DAYS : WEEKS) {
            steps.addElement(everyDay ? unit.fromHours(24.0 * count) : count * week);
        }
        for (int years : YEARS) {
            steps.addElement(everyDay ? unit.fromHours(24.0 * 365 * years) : 52 * years * week);
        }
        double first = unit.toHours(steps.getElement(0));
        double last = unit.toHours(steps.getElement(steps.getNumElements() - 1));
        addHours(steps, HOURS, step -> step < first);
        addHours(
                steps,
                readings(unit.toHours(shortest), unit.toHours(longest)),
                step -> step < 1 || step > last || (!everyDay && step > 40 && step < first));
        if (!everyDay) {
            // Between one week and three, whole weeks lie too far apart.
            steps.addElements(new double[] {1.5 * week, 2.5 * week});
        }
        return steps.getElements();
    }

    private void addHours(ResizableDoubleArray steps, double[] hours, DoublePredicate wanted) {
        for (double step : hours) {
            if (wanted.test(step)) {
                steps.addElement(unit.fromHours(step));
            }
        }
    }

    private boolean runsAllWeek(double length) {
        return Math.abs(unit.toHours(length) / ObservationSettings.HOURS_IN_WEEK - 1) < SAME;
    }

    private static double[] readings(double shortest, double longest) {
        int least = (int) Math.floor(Math.log10(shortest)) - 2;
        double[] readings =
                new double[Math.max(0, (int) Math.floor(Math.log10(longest)) - least + 1) * READINGS.length];
        for (int i = 0; i < readings.length; i++) {
            readings[i] = BigDecimal.valueOf(READINGS[i % READINGS.length], -(least + i / READINGS.length))
                    .doubleValue();
        }
        return readings;
    }
}
