package andal.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * Each part's failures and days at risk so far, under several memories. A memory lets the past fade at one of six speeds, and
 * counts either from the opening of the log or from the part's first row. The second suits machines that came later, and
 * logs that name a part only because it failed.
 */
final class FadingCounts {
    private static final double[] HALF_LIVES = {Double.POSITIVE_INFINITY, 24, 12, 6, 3, 1.5};
    static final int SPEEDS = HALF_LIVES.length;
    /** Those from the opening come first, each half from the slowest fading to the fastest. */
    static final int MEMORIES = 2 * SPEEDS;

    private static final double[] KEPT =
            Arrays.stream(HALF_LIVES).map(months -> Math.pow(0.5, 1 / months)).toArray();

    /** By part, then memory. */
    final double[] failures;

    final double[] days;

    private final List<PartLog> parts;
    private final Months months;
    private final Tally tally;

    FadingCounts(List<PartLog> parts, Months months, Tally tally) {
        this.parts = parts;
        this.months = months;
        this.tally = tally;
        failures = new double[parts.size() * MEMORIES];
        days = new double[failures.length];
    }

    void add(int month) {
        double start = months.start(month);
        double end = months.start(month + 1);
        for (int i = 0; i < parts.size(); i++) {
            PartLog part = parts.get(i);
            int failed = tally.failures(i, month, month + 1);
            boolean namedByFailure = failed > 0 && part.named >= start && part.failed[0] && part.times[0] == part.named;
            add(i * MEMORIES, failed, daysWithin(start, end, part.from));
            add(i * MEMORIES + SPEEDS, namedByFailure ? failed - 1 : failed, daysWithin(start, end, part.named));
        }
    }

    private static double daysWithin(double start, double end, double since) {
        return since <= start ? end - start : Math.max(0, end - since);
    }

    private void add(int offset, int failed, double atRisk) {
        for (int speed = 0; speed < SPEEDS; speed++) {
            failures[offset + speed] = failures[offset + speed] * KEPT[speed] + failed;
            days[offset + speed] = days[offset + speed] * KEPT[speed] + atRisk;
        }
    }
}
