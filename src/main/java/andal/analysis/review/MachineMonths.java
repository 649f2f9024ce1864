package andal.analysis.review;

import andal.analysis.history.LoggedStop;
import andal.analysis.history.Service;
import andal.analysis.history.SharedWork;
import andal.plant.EventType;
import andal.plant.JobSettings;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One machine's activity in each of the log's latest months. Work counts in the month in which it began. */
final class MachineMonths {
    private static final double REPEAT_DAYS = 7;

    private final LogMonths months;
    private final int first;
    private final Activity[] activity;
    private final Spans stopped = new Spans();

    /** The shared work is the machine's own and the whole plant's. */
    MachineMonths(JobSettings job, LogMonths months, List<DatedPart> parts, List<SharedWork> shared) {
        this.months = months;
        first = months.firstShown();
        activity = new Activity[months.count() - first];
        Arrays.setAll(activity, month -> new Activity());
        Instant end = months.start(months.count());
        for (DatedPart part : parts) {
            addStops(part);
            Punctuality.count(part, part.paceBefore(end, job), this::at);
        }
        Spans idle = new Spans();
        for (SharedWork work : shared) {
            add(work, idle);
        }
        addTime(job, parts, idle);
    }

    /** Empty outside the months kept. */
    Activity month(int month) {
        return month >= first && month < months.count() ? activity[month - first] : new Activity();
    }

    private @Nullable Activity at(double day) {
        int month = day < months.months().start(first) ? -1 : months.at(day);
        return month >= first && month < months.count() ? activity[month - first] : null;
    }

    /** A stop without a logged cost takes the one that the settings give. */
    private void addStops(DatedPart part) {
        Double failureCost = Amount.COST.set(part.history(), part.result().basis(), true);
        Double jobCost = Amount.COST.set(part.history(), part.result().basis(), false);
        double repaired = Double.NEGATIVE_INFINITY;
        double opening = months.months().start(first);
        for (LoggedStop stop : part.stops()) {
            double day = LogMonths.day(stop.start());
            Activity month = at(day);
            Double hours = stop.hours();
            if (hours != null && day + hours / 24 > opening) {
                stopped.add(day, day + hours / 24);
            }
            if (stop.failed()) {
                if (month != null) {
                    month.addFailure(
                            hours, stop.cost() == null ? failureCost : stop.cost(), day - repaired <= REPEAT_DAYS);
                }
                repaired = LogMonths.day(stop.end());
            } else if (month != null && stop.type() != EventType.OVERHAUL) {
                addPlanned(month, stop.cost() == null && stop.renewed() ? jobCost : stop.cost());
                month.plannedRenewals += stop.renewed() ? 1 : 0;
            }
        }
    }

    private static void addPlanned(Activity month, @Nullable Double cost) {
        month.plannedJobs++;
        month.otherCost += cost == null ? 0 : cost;
    }

    private void add(SharedWork work, Spans idle) {
        double day = LogMonths.day(work.start());
        Activity month = work.machine() == null ? null : at(day);
        Double hours = work.hours();
        Double cost = work.cost();
        if (work.type() == EventType.SHUTDOWN) {
            idle.add(day, LogMonths.day(work.end()));
            if (month != null && cost != null) {
                month.otherCost += cost;
            }
            return;
        }
        if (hours != null) {
            stopped.add(day, day + hours / 24);
        }
        if (month != null) {
            addPlanned(month, cost);
        }
    }

    /** Time in which two stops overlap counts once, and time within a shutdown counts as neither up nor down. */
    private void addTime(JobSettings job, List<DatedPart> parts, Spans idle) {
        double from = parts.stream()
                .mapToDouble(part -> LogMonths.day(part.timeline().from()))
                .min()
                .orElseThrow();
        double to = parts.stream()
                .mapToDouble(part -> LogMonths.day(part.timeline().to()))
                .max()
                .orElseThrow();
        double[] bounds = new double[activity.length + 1];
        Arrays.setAll(bounds, i -> Math.max(from, Math.min(to, months.months().start(first + i))));
        double[] shutDown = idle.covered(bounds);
        double[] standing = stopped.with(idle).covered(bounds);
        double share = job.observation().runningShare();
        double pace = parts.stream().mapToDouble(part -> pace(job, part)).max().orElseThrow();
        for (int i = 0; i < activity.length; i++) {
            Activity month = activity[i];
            month.days = bounds[i + 1] - bounds[i];
            double up = Math.max(0, month.days - standing[i]);
            month.upHours = up * 24 * share;
            month.downHours = Math.max(0, standing[i] - shutDown[i]) * 24;
            month.operatingTime = pace > 0 ? up * pace : Double.NaN;
        }
    }

    /** The operating time in a day without a stop; zero where that is unknown. */
    private static double pace(JobSettings job, DatedPart part) {
        Service service = part.history().service();
        return service == null
                ? part.paceBefore(part.timeline().to(), job)
                : service.operatingShare() * job.timeUnit().clock().fromHours(24);
    }
}
