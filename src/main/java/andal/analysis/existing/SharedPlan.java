package andal.analysis.existing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rhythm that like parts keep together. A member follows it only if its own jobs agree.
 *
 * @param followers each with how the rhythm explains its jobs
 * @param dropped whether most of them are overdue at once, which shows sooner than any one of them can
 */
record SharedPlan(Rhythm rhythm, Tally tally, Map<Reading, Reading.Explanation> followers, boolean dropped) {
    /** The rhythm is chosen on this many members, so that the cost stays linear in a large group. */
    private static final int MOST_CONSULTED = 32;

    private static final int MOST_INTERVALS = 6;
    private static final double[] SHARES_FOLLOWING = {0.5, 0.95};
    /** When all change together, the group pays for the change, and each member only for the job at which it came. */
    private static final double COST_OF_JOINING_CHANGE = 1;

    private static final double NEARLY_ALL = 0.8;
    private static final double LEAST_EVIDENCE = 1;
    private static final double LOG_OVERDUE = Math.log(0.25);

    /** While its like parts keep the plan, a run of missed jobs is likelier than one machine giving it up. */
    private static final double LOG_DROPPED_ALONE = 1.5 * Reading.LOG_DROPPED;

    private static final double LEAST_MISSED = 0.02;

    private record Trial(Rhythm rhythm, double share, double costOfChange, double evidence) {}

    /** Null where they keep none. The odds are those of a rhythm against irregular work, in this plant. */
    static @Nullable SharedPlan of(List<Reading> members, double odds) {
        List<Reading> worked =
                members.stream().filter(member -> member.record().jobs() > 0).toList();
        if (worked.size() < 2) {
            return null;
        }
        List<Reading> consulted = evenly(worked);
        double[] alone =
                consulted.stream().mapToDouble(member -> alone(member, odds)).toArray();
        Trial best = null;
        for (Rhythm rhythm : candidates(consulted)) {
            for (Trial trial : trials(rhythm, consulted, alone)) {
                best = best == null || trial.evidence() > best.evidence() + ExistingPlans.TIE ? trial : best;
            }
        }
        return best == null || best.evidence() + Math.min(0, Math.log(odds)) < LEAST_EVIDENCE
                ? null
                : followed(best, members, odds);
    }

    /** Whether one member has missed more jobs in a row than the group's habit of missing them explains. */
    boolean isGivenUpBy(JobRecord record) {
        int missed = Arrays.stream(record.spells(rhythm.clock(), record.jobs()))
                .mapToInt(rhythm::duesPassed)
                .sum();
        return missed * Math.log(Math.max(LEAST_MISSED, tally.missedShare())) < LOG_DROPPED_ALONE;
    }

    private static List<Reading> evenly(List<Reading> members) {
        List<Reading> chosen = new ArrayList<>();
        int count = Math.min(members.size(), MOST_CONSULTED);
        for (int i = 0; i < count; i++) {
            chosen.add(members.get((int) ((long) i * members.size() / count)));
        }
        return chosen;
    }

    private static List<Rhythm> candidates(List<Reading> members) {
        List<Rhythm> rhythms = new ArrayList<>();
        for (Clock clock : Clock.values()) {
            if (clock != Clock.USE
                    || members.stream().anyMatch(member -> member.record().paceVaries())) {
                double[] proposed = members.stream()
                        .flatMapToDouble(member ->
                                Arrays.stream(member.likelyIntervals(clock)).limit(3))
                        .sorted()
                        .toArray();
                rhythms.addAll(Rhythm.each(
                        clock, Reading.usual(proposed, Math.max(2, members.size() / 4), MOST_INTERVALS)));
            }
        }
        return rhythms;
    }

    private static List<Trial> trials(Rhythm rhythm, List<Reading> members, double[] alone) {
        List<Trial> trials = new ArrayList<>();
        int spells =
                members.stream().mapToInt(member -> member.record().jobs() - 1).sum();
        for (double cost : new double[] {Reading.COST_OF_CHANGE, COST_OF_JOINING_CHANGE}) {
            double[] lead = new double[alone.length];
            Arrays.setAll(lead, i -> members.get(i).by(rhythm, cost).evidence() - alone[i]);
            for (double share : SHARES_FOLLOWING) {
                double evidence =
                        rhythm.logPrior(spells) - (cost < Reading.COST_OF_CHANGE ? Reading.COST_OF_CHANGE : 0);
                for (double one : lead) {
                    evidence += logSum(Math.log(share) + one, Math.log(1 - share));
                }
                trials.add(new Trial(rhythm, share, cost, evidence));
            }
        }
        return trials;
    }

    private static @Nullable SharedPlan followed(Trial trial, List<Reading> members, double odds) {
        Map<Reading, Reading.Explanation> followers = new HashMap<>();
        for (Reading member : members) {
            Reading.Explanation fit = member.by(trial.rhythm(), trial.costOfChange());
            if (fit.evidence() - alone(member, odds) + Math.log(trial.share() / (1 - trial.share()))
                    > ExistingPlans.TIE) {
                followers.put(member, fit);
            }
        }
        // A part that never got a job is presumed to be under the plan only where nearly all its like parts are.
        if (followers.size() < NEARLY_ALL * members.size()) {
            followers.keySet().removeIf(member -> member.record().jobs() == 0);
        }
        Tally tally = Tally.NONE;
        int overdue = 0;
        double logWaiting = 0;
        for (Reading member : members) {
            Reading.Explanation fit = followers.get(member);
            if (fit != null) {
                tally = tally.plus(Tally.of(trial.rhythm(), member.record(), fit.from()));
                overdue += fit.logWaiting() < LOG_OVERDUE ? 1 : 0;
                logWaiting += fit.logWaiting();
            }
        }
        boolean dropped = 4 * overdue >= 3 * followers.size() && logWaiting < 2 * Reading.LOG_DROPPED;
        return followers.size() < 2 || tally.kept() < 2 || !tally.isKeptTo()
                ? null
                : new SharedPlan(trial.rhythm(), tally, followers, dropped);
    }

    /** The evidence for whatever a member would do if it went its own way, which half the time is no planned work at all. */
    private static double alone(Reading member, double odds) {
        return Math.log(0.5)
                + (member.record().jobs() == 0
                        ? 0
                        : logSum(
                                        member.byRhythm().evidence() + Math.log(odds),
                                        member.asIrregular().evidence())
                                - Math.log1p(odds));
    }

    private static double logSum(double one, double other) {
        return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
    }
}
