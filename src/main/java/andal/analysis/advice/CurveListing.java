package andal.analysis.advice;

import andal.analysis.result.WeightedCurve;
import andal.lifedata.CompetingRisks;
import andal.lifedata.Exponential;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Scaled;
import andal.lifedata.Weibull;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes out the models behind averaged figures, so that an auditor can repeat the average. */
final class CurveListing {
    private CurveListing() {}

    static List<WeightedCurve> of(Belief belief) {
        return Stream.concat(
                        belief.lives().stream().map(life -> new WeightedCurve(life.weight(), text(life.model(), 1))),
                        belief.processes().stream()
                                .map(process -> new WeightedCurve(
                                        process.weight(),
                                        call(
                                                "power-law",
                                                process.model().shape(),
                                                process.model().scale()))))
                .toList();
    }

    private static String text(LifeDistribution life, double stretch) {
        if (life instanceof Weibull weibull) {
            return call("weibull", weibull.shape(), stretch * weibull.scale());
        }
        if (life instanceof Lognormal lognormal) {
            return call("lognormal", lognormal.mu() + Math.log(stretch), lognormal.sigma());
        }
        if (life instanceof Exponential exponential) {
            return call("weibull", 1, stretch * exponential.mean());
        }
        if (life instanceof Scaled scaled) {
            return text(scaled.unit(), stretch * scaled.scale());
        }
        if (life instanceof CompetingRisks risks) {
            return risks.modes().stream().map(mode -> text(mode, stretch)).collect(Collectors.joining("+"));
        }
        return life.parameters().entrySet().stream()
                .map(parameter ->
                        parameter.getKey() + "=" + parameter.getValue().floatValue())
                .collect(Collectors.joining(
                        " ",
                        life.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "(",
                        stretch == 1 ? ")" : ")*" + (float) stretch));
    }

    /** Seven digits are plenty, and keep a large plant's file small. */
    private static String call(String family, double first, double second) {
        return family + "(" + (float) first + " " + (float) second + ")";
    }
}
