package andal.policy;

import andal.plant.PolicyKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The planned renewals that a part gets.
 *
 * @param interval null where none recur
 * @param irregularRate renewals at no fixed interval, for each unit of operating time; only where none recur
 */
public record Regime(PolicyKind policy, @Nullable Double interval, double irregularRate) {
    public static final Regime RUN_TO_FAILURE = new Regime(PolicyKind.RUN_TO_FAILURE, null, 0);

    public static Regime every(PolicyKind policy, double interval) {
        return new Regime(policy, interval, 0);
    }

    public boolean hasPlannedJobs() {
        return interval != null || irregularRate > 0;
    }

    // Written out, since the generated pair is slow under the quick compiler and every option is looked up many times.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regime regime
                && policy == regime.policy
                && Objects.equals(interval, regime.interval)
                && Double.compare(irregularRate, regime.irregularRate) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(interval) + Double.hashCode(irregularRate);
    }
}
