package andal.analysis.review;

import andal.analysis.history.LoggedStop;
import andal.analysis.history.Timeline;
import andal.plant.PolicyKind;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads from a component's renewals whether a piece of advice was taken. Each occasion on which the advised plan and the
 * former one would have acted differently is a vote, and the latest three decide.
 */
final class Uptake {
    /** A job keeps an interval from this share of it up to that one. */
    private static final double EARLIEST = 0.6;

    private static final double LATEST = 1.25;
    /** Nobody is expected to act sooner than this after the period of a report. */
    private static final Duration NOTICE = Duration.ofDays(31);

    private static final int DECIDING = 3;
    private static final double SELDOM = 0.02;

    /** An occasion, and whether the plant did as advised. */
    private record Vote(Instant when, boolean followed) {}

    private final Instant advised;
    /** Infinite for running to failure, as is the next. */
    private final double interval;

    private final double former;
    private final boolean byCalendar;
    private final boolean formerByCalendar;
    private final boolean hadNoJobs;
    private final int votesNeeded;
    private final List<Vote> votes = new ArrayList<>();

    Uptake(Timeline timeline, GivenAdvice advice, ZoneId zone) {
        advised = LogMonths.startOf(advice.period().plusMonths(1), zone);
        interval = Objects.requireNonNullElse(advice.interval(), Double.POSITIVE_INFINITY);
        byCalendar = advice.policy() != PolicyKind.AGE;
        List<LoggedStop> earlierJobs = timeline.stops().stream()
                .filter(stop -> DatedPart.isPlannedJob(stop) && stop.start().isBefore(advised))
                .toList();
        int jobs = earlierJobs.size();
        // A report of release 1.0 did not record the plan that it argued against.
        former = advice.formerPolicy() == null && jobs >= 2
                ? Math.max(
                        Double.MIN_NORMAL,
                        earlierJobs.get(jobs - 1).at()
                                - earlierJobs.get(jobs - 2).at())
                : Objects.requireNonNullElse(advice.formerInterval(), Double.POSITIVE_INFINITY);
        formerByCalendar = Double.isFinite(former) && advice.formerPolicy() != PolicyKind.AGE;
        hadNoJobs = Double.isInfinite(former) && (jobs == 0 || Objects.equals(advice.yearlyPlannedJobs(), 0.0));
        // One job at the advised age among irregular ones, or one long gap where jobs get skipped, may be chance.
        boolean mayBeChance =
                Double.isInfinite(former) ? !hadNoJobs : asksForFewerJobs() && advice.formerMissedShare() > SELDOM;
        votesNeeded = mayBeChance ? 2 : 1;
        walk(timeline, advice);
    }

    FollowUp.Status status() {
        List<Vote> latest = votes.subList(Math.max(0, votes.size() - DECIDING), votes.size());
        long followed = latest.stream().filter(Vote::followed).count();
        boolean enough = followed >= votesNeeded;
        if ((enough && 2 * followed >= latest.size())
                || (hadNoJobs && followed > 0 && latest.get(latest.size() - 1).followed)) {
            return FollowUp.Status.TAKEN;
        }
        return followed == latest.size() ? FollowUp.Status.TOO_EARLY : FollowUp.Status.NOT_TAKEN;
    }

    /** The first vote in favour since the last two in a row against. Only for advice that was taken. */
    Instant since() {
        Instant since = advised;
        int against = 0;
        for (int i = votes.size() - 1; i >= 0 && against < 2; i--) {
            against = votes.get(i).followed ? 0 : against + 1;
            since = votes.get(i).followed ? votes.get(i).when : since;
        }
        return since.isBefore(advised) ? advised : since;
    }

    private void walk(Timeline timeline, GivenAdvice advice) {
        Mark renewal = new Mark(timeline.from(), 0);
        Mark job = renewal;
        // Irregular jobs that are to stop are missed once twice their usual gap has passed.
        Double yearlyJobs = advice.yearlyPlannedJobs();
        double years = (LogMonths.day(timeline.to()) - LogMonths.day(timeline.from())) / LogMonths.DAYS_IN_YEAR;
        double usualGap =
                Double.isFinite(former) || yearlyJobs == null ? former : 2 * timeline.length() / years / yearlyJobs;
        for (LoggedStop stop : timeline.stops()) {
            if (stop.renewed()) {
                Mark now = new Mark(stop.start(), stop.at());
                pass(renewal, job, now, usualGap);
                if (DatedPart.isPlannedJob(stop) && !now.when.isBefore(advised)) {
                    judgeJob(renewal, job, now);
                }
                renewal = now;
                job = stop.failed() ? job : now;
            }
        }
        pass(renewal, job, new Mark(timeline.to(), timeline.length()), usualGap);
    }

    /** The votes of the dates that went by without a job since the last renewal. */
    private void pass(Mark renewal, Mark job, Mark now, double usualGap) {
        if (!now.when.isAfter(advised)) {
            return;
        }
        if (asksForFewerJobs()) {
            Mark from = formerByCalendar || Double.isInfinite(former) ? job : renewal;
            double first = Math.min(LATEST * usualGap, Math.sqrt(usualGap * interval));
            for (Instant when :
                    passed(from.at + first, Double.isInfinite(interval) ? usualGap : interval, renewal, now)) {
                if (when.isAfter(advised)) {
                    votes.add(new Vote(from.when, true));
                }
            }
        }
        double latest =
                interval < former ? Math.min(LATEST * interval, Math.sqrt(former * interval)) : LATEST * interval;
        List<Instant> missed =
                passed((byCalendar && !job.when.isBefore(advised) ? job : renewal).at + latest, interval, renewal, now);
        Instant noticed = advised.plus(NOTICE);
        if (!missed.isEmpty() && now.when.isAfter(noticed)) {
            long overdue = Math.max(1, missed.stream().filter(noticed::isBefore).count());
            for (int i = 0; i < overdue; i++) {
                votes.add(new Vote(now.when, false));
            }
        }
    }

    /** When the last few of the positions first, first + step and so on were passed between two marks. */
    private static List<Instant> passed(double first, double step, Mark from, Mark to) {
        List<Instant> instants = new ArrayList<>();
        if (first < to.at && from.at < to.at) {
            double seconds = (double) Duration.between(from.when, to.when).toSeconds();
            double last = Math.floor((to.at - first) / step);
            for (double i = Math.max(0, last - DECIDING + 1); i <= last && instants.size() < DECIDING; i++) {
                double position = first + i * step;
                if (position > from.at) {
                    instants.add(from.when.plusSeconds((long) (seconds * (position - from.at) / (to.at - from.at))));
                }
            }
        }
        return instants;
    }

    private boolean asksForFewerJobs() {
        return interval > former || Double.isInfinite(interval);
    }

    private void judgeJob(Mark renewal, Mark job, Mark now) {
        double age = now.at - renewal.at;
        double gap = now.at - job.at;
        double underFormer = formerByCalendar ? gap : age;
        if (asksForFewerJobs()) {
            boolean tooSoon = Double.isInfinite(interval)
                    || underFormer < Math.min(LATEST * former, Math.sqrt(former * interval));
            if (tooSoon && now.when.isAfter(advised.plus(NOTICE))) {
                votes.add(new Vote(now.when, false));
            }
            return;
        }
        boolean catchingUp =
                job.when.isBefore(advised) && (hadNoJobs || (Double.isFinite(former) && age >= EARLIEST * interval));
        if (!isAsBefore(underFormer) && (catchingUp || keeps(age) || keeps(gap))) {
            votes.add(new Vote(now.when, true));
        }
    }

    /** A job that the former plan would have done too says nothing. */
    private boolean isAsBefore(double time) {
        if (formerByCalendar && former < 1.1 * interval) {
            return Math.abs(time / former - 1) < 0.1;
        }
        return time >= Math.max(Math.sqrt(former * interval), 0.85 * former);
    }

    private boolean keeps(double time) {
        return time >= EARLIEST * interval && time <= LATEST * interval;
    }

    /** An instant and the operating time at it. */
    private record Mark(Instant when, double at) {}
}
