package andal.policy;

import andal.lifedata.LifeDistribution;
import andal.plant.PolicyKind;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A renewal policy's stops per interval against the log of the interval, for a distribution of unit scale.
 * Every distribution of that shape reads its rate from the one table, which is what makes weighing a thousand of them cheap.
 */
final class RateTable {
    private static final int POINTS = 1024;
    private static final int MOST_TABLES = 4000;
    private static final Map<Key, RateTable> TABLES = new ConcurrentHashMap<>();

    private final double start;
    private final double pointsPerUnit;
    private final double failuresPerTime;
    private final double[] planned = new double[POINTS];
    private final double[] failures = new double[POINTS];

    private record Key(PolicyKind kind, LifeDistribution unit) {}

    private RateTable(Key key) {
        LifeDistribution unit = key.unit();
        Policy policy = key.kind() == PolicyKind.BLOCK ? new BlockReplacement(unit) : new AgeReplacement(unit);
        double longest = Math.max(
                unit.timeAtCumulativeHazard(20),
                key.kind() == PolicyKind.BLOCK ? RenewalFunction.LONGEST_IN_MEANS * unit.mean() : 0);
        this.start = Math.log(unit.timeAtCumulativeHazard(1e-9));
        this.pointsPerUnit = (POINTS - 1) / (Math.log(longest) - start);
        this.failuresPerTime = policy.runToFailure().failures();
        for (int i = 0; i < POINTS; i++) {
            double interval = Math.exp(start + i / pointsPerUnit);
            Frequencies frequencies = policy.frequencies(interval);
            planned[i] = frequencies.plannedJobs() * interval;
            failures[i] = frequencies.failures() * interval;
        }
    }

    static RateTable of(PolicyKind kind, LifeDistribution unit) {
        if (TABLES.size() > MOST_TABLES) {
            TABLES.clear();
        }
        return TABLES.computeIfAbsent(new Key(kind, unit), RateTable::new);
    }

    double failuresPerTime() {
        return failuresPerTime;
    }

    /** From the log of the interval in the distribution's scale, and the interval in the caller's unit. */
    Frequencies frequencies(double logInterval, double interval) {
        double position = (logInterval - start) * pointsPerUnit;
        if (position <= 0) {
            return new Frequencies(1 / interval, 0);
        }
        if (position >= POINTS - 1) {
            double beyond = Math.exp(logInterval) - Math.exp(start + (POINTS - 1) / pointsPerUnit);
            return new Frequencies(
                    planned[POINTS - 1] / interval, (failures[POINTS - 1] + beyond * failuresPerTime) / interval);
        }
        int i = (int) position;
        double share = position - i;
        return new Frequencies(
                (planned[i] + share * (planned[i + 1] - planned[i])) / interval,
                (failures[i] + share * (failures[i + 1] - failures[i])) / interval);
    }
}
