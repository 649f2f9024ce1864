package andal.analysis.review;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.existing.ExistingPlans;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.PlantHistory;
import andal.forecast.Forecaster;
import andal.forecast.PartLog;
import andal.forecast.PlantForecast;
import andal.forecast.Schedule;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a plant's history in the terms of the forecast's mathematics, and makes the forecast at any month of it. */
final class Forecasts {

    private final JobSettings job;
    private final PlantHistory plant;
    private final List<DatedPart> parts;
    private final LogMonths months;
    private final Forecaster forecaster;
    private final Map<Integer, List<Schedule>> schedules = new HashMap<>();

    /** There is at least one part. */
    Forecasts(JobSettings job, PlantHistory plant, List<DatedPart> parts) {
        this.job = job;
        this.plant = plant;
        this.parts = parts;
        Instant earliest = earliest(parts.stream()).orElseThrow();
        // Whether one machine joined the log late is judged by its later rows, which an earlier forecast must not know.
        Instant opening =
                earliest(parts.stream().filter(part -> !part.opensBySetting())).orElse(earliest);
        Instant end = Objects.requireNonNullElse(plant.dataEnd(), job.observationEnd(plant.period()));
        months = new LogMonths(
                earliest, end, Gaps.of(plant.missingMonths(), parts, earliest, end, job.timeZone()), job.timeZone());
        forecaster = new Forecaster(
                parts.stream()
                        .map(part -> log(
                                part, part.opensBySetting() ? part.timeline().from() : opening))
                        .toList(),
                months.months(),
                this::schedulesAt);
    }

    private static Optional<Instant> earliest(Stream<DatedPart> parts) {
        return parts.map(part -> part.timeline().from()).min(Comparator.naturalOrder());
    }

    LogMonths months() {
        return months;
    }

    PlantForecast at(int month, int ahead) {
        return forecaster.at(month, ahead);
    }

    int failures(int part, int first, int end) {
        return forecaster.failures(part, first, end);
    }

    /**
     * The failures to expect in a year from parts that the log has not named yet: as many as such parts brought in the last
     * twelve months, but no more than lifts the forecast to that year's whole count. Null without that year.
     */
    @Nullable
    Double newPartFailures(PlantForecast now) {
        if (!months.hasLastYear()) {
            return null;
        }
        int first = months.lastYear();
        int all = IntStream.range(0, parts.size())
                .map(part -> failures(part, first, months.wholeEnd()))
                .sum();
        // In a young log nearly every part is new at first, so only the latest half year counts.
        int back = first < LogMonths.YEAR ? LogMonths.YEAR / 2 : LogMonths.YEAR;
        double ofNewParts = (double) forecaster.failuresOfNewParts(months.wholeEnd() - back, months.wholeEnd())
                * LogMonths.YEAR
                / back;
        return Math.min(ofNewParts, Math.max(0, all - now.failures(LogMonths.YEAR)));
    }

    /** Of the events before the opening only the last is kept, which gives the part its age. */
    private PartLog log(DatedPart part, Instant opening) {
        double from = Math.max(LogMonths.day(opening), months.months().start(0));
        double to = LogMonths.day(part.timeline().to());
        double[] times = new double[part.stops().size() + 1];
        boolean[] failed = new boolean[times.length];
        int count = 0;
        double named = Double.POSITIVE_INFINITY;
        for (LoggedStop stop : part.stops()) {
            double time = LogMonths.day(stop.start());
            named = stop.type() == EventType.OVERHAUL ? named : Math.min(named, time);
            if ((stop.failed() || stop.renewed()) && time < to) {
                count = time < from ? 0 : count;
                times[count] = time;
                failed[count++] = stop.failed() && time >= from;
            }
        }
        LocalDate installed = part.history().settings().installed();
        double fitted = installed == null
                ? Double.NaN
                : LogMonths.day(installed.atStartOfDay(job.timeZone()).toInstant());
        if (fitted >= from && fitted < (count == 0 ? to : times[0])) {
            System.arraycopy(times, 0, times, 1, count);
            System.arraycopy(failed, 0, failed, 1, count++);
            times[0] = fitted;
            failed[0] = false;
        }
        return new PartLog(
                part.kind(),
                from,
                Math.max(from, named),
                part.timeline().retired() ? Math.nextDown(to) : Double.POSITIVE_INFINITY,
                Arrays.copyOf(times, count),
                Arrays.copyOf(failed, count));
    }

    /** Reading the plans costs more than a forecast does, so a replay takes them as they stood up to six months earlier, or twelve. */
    private List<Schedule> schedulesAt(int month) {
        if (month == months.count()) {
            return parts.stream()
                    .map(part -> schedule(part, part.result().existingPlan(), months.start(month)))
                    .toList();
        }
        int every = parts.size() > Forecaster.LARGE_PLANT ? LogMonths.YEAR : LogMonths.YEAR / 2;
        return schedules.computeIfAbsent(month - month % every, this::readSchedules);
    }

    private List<Schedule> readSchedules(int month) {
        Instant cutOff = months.start(month);
        ExistingPlans plans = ExistingPlans.of(job, plant, cutOff);
        return parts.stream()
                .map(part -> schedule(part, plans.of(part.history()), cutOff))
                .toList();
    }

    private Schedule schedule(DatedPart part, ExistingPlan plan, Instant cutOff) {
        double pace = plan.hasPlannedJobs() ? part.paceBefore(cutOff, job) : 0;
        Double interval = plan.interval();
        if (pace == 0) {
            return Schedule.NONE;
        }
        return interval == null
                ? new Schedule(Double.POSITIVE_INFINITY, false, plan.irregularRate() * pace)
                : new Schedule(interval / pace, plan.policy() != PolicyKind.AGE, 0, Math.min(0.9, plan.missedShare()));
    }

    /** The interval is operating time, of which {@code pace} passes in a day. */
    static Schedule schedule(PolicyKind policy, @Nullable Double interval, double pace) {
        return interval == null ? Schedule.NONE : new Schedule(interval / pace, policy != PolicyKind.AGE, 0);
    }
}
