package andal.analysis;

import andal.analysis.advice.Advisory;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LeadIn;
import andal.analysis.history.Service;
import andal.analysis.history.Timeline;
import andal.analysis.result.ComponentResult;
import andal.planning.Inspection;
import andal.planning.JobCalendar;
import andal.planning.PlannedJob;
import andal.policy.Expectation;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists a component's recurring jobs with their due dates. */
record JobScheduler(JobCalendar calendar, Advisory advisory) {
    static final Comparator<PlannedJob> URGENCY =
            Comparator.comparing(PlannedJob::due, Comparator.nullsLast(Comparator.naturalOrder()));

    /** The two intervals are null where the component has no such job. */
    List<PlannedJob> jobs(
            ComponentHistory component,
            ComponentResult result,
            @Nullable Double replacement,
            @Nullable Double failureFinding) {
        if (component.retired()) {
            return List.of();
        }
        List<PlannedJob> jobs = new ArrayList<>();
        if (replacement != null) {
            jobs.add(schedule(component, result, PlannedJob.Kind.REPLACE, replacement));
        }
        Inspection inspection = result.inspection();
        if (inspection != null) {
            jobs.add(schedule(component, result, PlannedJob.Kind.INSPECT, inspection.interval()));
        }
        if (failureFinding != null) {
            jobs.add(schedule(component, result, PlannedJob.Kind.FAILURE_FINDING, failureFinding));
        }
        return jobs;
    }

    private PlannedJob schedule(
            ComponentHistory component, ComponentResult result, PlannedJob.Kind task, double interval) {
        Service service = service(component);
        if (service == null) {
            return PlannedJob.undated(result.machine(), result.component(), task, interval);
        }
        double remaining =
                interval - (task == PlannedJob.Kind.REPLACE ? sinceReplacement(result, service) : service.sinceSeen());
        Instant due = calendar.after(service.runningFrom(), remaining, service.operatingShare());
        Expectation model = advisory.expectation(component, result);
        Double year = result.basis().yearlyOperatingTime();
        return new PlannedJob(
                result.machine(),
                result.component(),
                task,
                interval,
                calendar.day(due),
                remaining < 0,
                model == null || remaining < 0 ? null : model.chanceOfFailure(service.age(), remaining),
                model == null || year == null ? null : model.chanceOfFailure(service.age(), year / 12),
                calendar.occurrences(due, interval, service.operatingShare()));
    }

    /** A part that the log never saw renewed is at least as old as the log, so its job falls due no later than that gives. */
    private @Nullable Service service(ComponentHistory component) {
        Timeline timeline = component.timeline();
        LeadIn leadIn = component.leadIn();
        if (component.service() != null || timeline == null || leadIn == null || component.operatingYear() == null) {
            return component.service();
        }
        double span = calendar.unit()
                .fromHours(Duration.between(timeline.from(), timeline.to()).toSeconds() / 3600.0);
        return new Service(timeline.to(), leadIn.duration(), null, leadIn.duration(), timeline.length() / span);
    }

    /** A failure restarts the count under age replacement only. */
    private static double sinceReplacement(ComponentResult result, Service service) {
        return switch (result.proposed().figures().policy()) {
            case BLOCK -> Objects.requireNonNullElse(service.sincePlannedJob(), service.age());
            case MINIMAL_REPAIR ->
                Objects.requireNonNullElse(
                        service.sincePlannedJob(), result.basis().operatingTime());
            case AGE, RUN_TO_FAILURE -> service.age();
        };
    }
}
