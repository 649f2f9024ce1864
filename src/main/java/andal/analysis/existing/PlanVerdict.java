package andal.analysis.existing;

import static andal.plant.ObservationSettings.HOURS_IN_WEEK;

import andal.analysis.existing.ExistingPlan.Source;
import andal.planning.RoundSteps;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Settles the plan of each member of a group of like parts.
 *
 * @param odds of a rhythm against irregular work, in this plant
 * @param haphazard whether the group as a whole keeps no rhythm
 */
record PlanVerdict(
        JobSettings job,
        double odds,
        boolean haphazard,
        @Nullable SharedPlan shared) {
    private static final double LEAST_ODDS = 4;
    private static final int SPELLS_AGAINST_THE_GROUP = 5;
    private static final double MOST_ROUNDING = 0.04;
    /** An age is short of the planner's interval by the length of the job. */
    private static final double LOST_TO_STOPS = 0.01;

    private static final double HOURS_IN_DAY = 24;
    private static final double HOURS_IN_PLANNERS_MONTH = 720;
    private static final double HOURS_IN_CALENDAR_MONTH = 730.5;
    private static final int MOST_STRAYS_IN_A_ROW = 2;

    ExistingPlan on(Reading reading) {
        JobRecord record = reading.record();
        Rhythm own = reading.rhythm();
        Reading.Explanation fit = reading.byRhythm();
        Tally tally = own == null ? Tally.NONE : Tally.of(own, record, fit.from());
        boolean recurs = recurs(reading, tally);
        Reading.Explanation following =
                shared == null ? null : shared.followers().get(reading);
        if (shared != null && following != null && record.pace(shared.rhythm().clock()) > 0) {
            return shared.dropped() || (following.dropped() && shared.isGivenUpBy(record))
                    ? without(Source.DROPPED, record)
                    : plan(
                            recurs ? Source.LOG : Source.LIKE_PARTS,
                            record,
                            shared.rhythm(),
                            shared.tally(),
                            following.from());
        }
        if (own != null && recurs) {
            return fit.dropped() ? without(Source.DROPPED, record) : plan(Source.LOG, record, own, tally, fit.from());
        }
        return withoutRhythm(reading);
    }

    private boolean recurs(Reading reading, Tally tally) {
        double lead = reading.byRhythm().evidence() - reading.asIrregular().evidence() + Math.log(odds);
        // One spell shows an interval only in a plant that is known to keep to plans.
        int needed = haphazard ? SPELLS_AGAINST_THE_GROUP : odds > LEAST_ODDS ? 1 : 2;
        return lead > Math.log(LEAST_ODDS)
                && tally.isKeptTo()
                && tally.kept() - (haphazard ? tally.intervals() - tally.kept() : 0) >= needed
                && (!reading.byRhythm().dropped() || reading.hasWaitedLong());
    }

    private static ExistingPlan withoutRhythm(Reading reading) {
        JobRecord record = reading.record();
        if (record.jobs() == 0 || (reading.asIrregular().dropped() && reading.hasWaitedLong())) {
            return without(Source.DROPPED, record);
        }
        return ExistingPlan.withoutInterval(
                Source.IRREGULAR, record.jobs() + record.passedOver(), reading.irregularRate());
    }

    private static ExistingPlan without(Source source, JobRecord record) {
        return record.jobs() == 0
                ? ExistingPlan.NONE
                : ExistingPlan.withoutInterval(source, record.jobs() + record.passedOver(), 0);
    }

    private ExistingPlan plan(Source source, JobRecord record, Rhythm rhythm, Tally tally, int from) {
        int first = from > 0 ? from - 1 : firstOfOlderJobs(record, rhythm);
        LocalDate since = record.jobs() == 0
                ? null
                : LocalDate.ofInstant(record.job(first).start(), job.timeZone());
        double interval = new BigDecimal(rounded(rhythm.clock(), tally) * pace(record, rhythm.clock()))
                .round(new MathContext(5))
                .doubleValue();
        return new ExistingPlan(
                source, rhythm.clock().policy(), interval, since, record.jobs() - first, tally.missedShare(), 0);
    }

    /** A few days of shutdown do not turn a job every 28 days into one every 27.9. */
    private double pace(JobRecord record, Clock clock) {
        double observed = record.pace(clock);
        if (clock != Clock.CALENDAR || !job.timeUnit().isTime()) {
            return observed;
        }
        double nominal = job.timeUnit().fromHours(job.observation().runningShare());
        return Math.abs(observed / nominal - 1) < MOST_ROUNDING ? nominal : observed;
    }

    /** Goes back through the jobs that were not weighed, for as long as they keep the rhythm. */
    private static int firstOfOlderJobs(JobRecord record, Rhythm rhythm) {
        int first = record.opensBlind() ? 0 : -1;
        for (int job = first; job > -record.passedOver() && first - job <= MOST_STRAYS_IN_A_ROW; job--) {
            first = rhythm.multiple(record.spellBefore(rhythm.clock(), job)) == 1 ? job - 1 : first;
        }
        return first;
    }

    /** Somebody typed the interval in, so a round one that the jobs cannot be told from is the likelier. */
    private double rounded(Clock clock, Tally tally) {
        double mean = tally.interval();
        double doubt = mean
                * Math.min(
                        MOST_ROUNDING,
                        2 * tally.standardError() + (clock == Clock.CALENDAR ? ExistingPlans.TIE : LOST_TO_STOPS));
        LifeUnit unit = clock == Clock.CALENDAR ? LifeUnit.HOURS : job.timeUnit();
        double hours = unit.isTime() ? unit.toHours(mean) : 0;
        double months = Math.rint(hours / HOURS_IN_CALENDAR_MONTH);
        boolean monthly = clock == Clock.CALENDAR && Math.abs(months * HOURS_IN_CALENDAR_MONTH - hours) <= doubt;
        DoubleStream usual = unit.isTime()
                ? DoubleStream.concat(
                        Arrays.stream(new RoundSteps(unit, unit.fromHours(HOURS_IN_WEEK))
                                .between(mean - doubt, mean + doubt)),
                        DoubleStream.of(unit.fromHours(HOURS_IN_WEEK * Math.rint(hours / HOURS_IN_WEEK))))
                : Arrays.stream(new RoundSteps(unit, null).between(mean - doubt, mean + doubt));
        double days = unit.isTime() ? unit.fromHours(HOURS_IN_DAY * Math.rint(hours / HOURS_IN_DAY)) : mean;
        double nearDays = Math.abs(days - mean) <= Math.max(doubt, LOST_TO_STOPS * mean) ? days : mean;
        return usual.filter(step -> Math.abs(step - mean) <= doubt)
                .boxed()
                .min(Comparator.comparingDouble(step -> Math.abs(step - mean)))
                .orElse(monthly ? months * HOURS_IN_PLANNERS_MONTH : nearDays);
    }
}
