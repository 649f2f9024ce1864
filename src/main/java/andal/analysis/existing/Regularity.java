package andal.analysis.existing;

import java.util.List;

/**
 * Whether one spell between jobs is like the next. Where a crew calls every fortnight and replaces whatever it finds worn,
 * the jobs fall on exact multiples of a fortnight, which looks like a plan by every other measure.
 */
final class Regularity {
    private static final int PAIRS_WANTED = 16;
    private static final int FEWEST_PAIRS = 5;
    private static final double LIKE = 1.3;
    private static final double LEAST_SHARE_ALIKE = 0.45;

    private Regularity() {}

    /** By the latest jobs of each. False where they are too few to tell. */
    static boolean isLacking(List<Reading> members) {
        int each = Math.max(2, PAIRS_WANTED / members.size());
        for (Clock clock : Clock.values()) {
            int pairs = 0;
            int alike = 0;
            for (Reading member : members) {
                double[] spells = member.record().spellsBeforeJobs(clock);
                for (int i = 1; i < spells.length && i <= each; i++) {
                    pairs++;
                    alike += spells[i] < LIKE * spells[i - 1] && spells[i - 1] < LIKE * spells[i] ? 1 : 0;
                }
            }
            if (pairs < FEWEST_PAIRS || alike >= LEAST_SHARE_ALIKE * pairs) {
                return false;
            }
        }
        return true;
    }
}
