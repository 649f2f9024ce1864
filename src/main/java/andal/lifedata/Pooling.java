package andal.lifedata;

import andal.lifedata.LocationScaleLikelihood.Evaluation;
import andal.plant.Family;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The likelihood-ratio test of whether several samples come from one distribution. */
public final class Pooling {
    /** With fewer failures a member's own shape is noise, so only its scale is set free. */
    private static final int FAILURES_FOR_OWN_SHAPE = 5;

    private Pooling() {}

    /** Uses the Weibull or the lognormal, whichever fits the pooled lives better. Null where they have no fit. */
    public static @Nullable TestResult test(List<Sample> members, Sample pooled) {
        if (members.size() < 2 || !pooled.showsSpread()) {
            return null;
        }
        Family family = bestValue(Family.WEIBULL, pooled) >= bestValue(Family.LOGNORMAL, pooled)
                ? Family.WEIBULL
                : Family.LOGNORMAL;
        LocationScaleLikelihood together = new LocationScaleLikelihood(family, pooled);
        Evaluation best = together.maximum();
        double sharedScale = together.scale(best.slope());
        double separate = 0;
        int ownShapes = 0;
        // Bartlett's correction: the amount by which small samples raise the statistic's mean.
        double excess = 0;
        for (Sample member : members) {
            if (member.failures() >= FAILURES_FOR_OWN_SHAPE && member.showsSpread()) {
                separate += bestValue(family, member);
                ownShapes++;
                excess += 2.0 / (member.failures() - 1);
            } else if (member.failures() > 0) {
                LocationScaleLikelihood alone = new LocationScaleLikelihood(family, member);
                separate += alone.bestAtSlope(alone.scale(sharedScale)).value();
                excess += 1.0 / (6 * member.failures());
            }
        }
        int degrees = members.size() - 1 + Math.min(ownShapes, members.size() - 1);
        double correction = 1 + excess * (members.size() - 1) / members.size() / degrees;
        double statistic = Math.max(0, 2 * (separate - best.value()) / correction);
        return new TestResult(statistic, Tails.chiSquaredUpper(statistic, degrees));
    }

    private static double bestValue(Family family, Sample sample) {
        return new LocationScaleLikelihood(family, sample).maximum().value();
    }
}
