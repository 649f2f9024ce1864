package andal.borrowing;

import andal.plant.Life;
import andal.plant.PolicyKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was seen of one part.
 *
 * @param kind equal for parts that are presumed alike
 * @param interval that of its planned job; infinite without one
 */
public record PartRecord(
        Object kind, List<Life> lives, @Nullable Opening opening, double interval) {
    /**
     * The stretch from the opening of the log, when the part was of unknown age, to its first renewal.
     *
     * @param policy the plan that it was under, with its interval, which is infinite without one
     */
    public record Opening(double duration, boolean failed, PolicyKind policy, double interval) {}

    /** Whether any time was seen at all. */
    public boolean isEmpty() {
        return !(exposure() > 0);
    }

    double exposure() {
        double total = opening == null ? 0 : opening.duration();
        for (Life life : lives) {
            total += life.duration() - life.entry();
        }
        return total;
    }

    int failures() {
        int count = 0;
        for (Life life : lives) {
            count += life.failed() && life.duration() > 0 ? 1 : 0;
        }
        return count;
    }

    /** The exponential's estimate, which is near enough to start a search or to place a grid. */
    double roughMeanLife() {
        return exposure() / Math.max(1, failures());
    }

    double oldestAge() {
        double oldest = opening == null ? 0 : opening.duration();
        for (Life life : lives) {
            oldest = Math.max(oldest, life.duration());
        }
        return oldest;
    }
}
