package andal.forecast;

import java.util.List;

/** Each part's failures in each month of the log. */
final class Tally {
    private final int[][] before;

    Tally(List<PartLog> parts, Months months) {
        before = new int[months.count() + 1][parts.size()];
        for (int i = 0; i < parts.size(); i++) {
            PartLog part = parts.get(i);
            int event = 0;
            int failures = 0;
            for (int month = 0; month <= months.count(); month++) {
                for (; event < part.times.length && part.times[event] < months.start(month); event++) {
                    failures += part.failed[event] ? 1 : 0;
                }
                before[month][i] = failures;
            }
        }
    }

    /** From the first month up to, but not including, the end. */
    int failures(int part, int first, int end) {
        return before[end][part] - before[Math.max(0, first)][part];
    }
}
