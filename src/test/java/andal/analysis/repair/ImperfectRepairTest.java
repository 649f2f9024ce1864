package andal.analysis.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.history.ComponentHistory;
import andal.plant.RepairKind;
import andal.repairable.KijimaFit;
import andal.repairable.KijimaLikelihood;
import andal.repairable.Trend;
import andal.repairable.VirtualAge;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gaps are invented. Expected values are from R: 501 values of q, then optimize and uniroot on the profile. */
class ImperfectRepairTest {
    private static final Map<String, double[]> GAPS = Map.of(
            "still running",
                    new double[] {
                        1147, 714, 776, 612, 227, 208, 689, 9, 53, 81, 55, 205, 89, 727, 180, 68, 118, 272, 247, 303,
                        163, 30, 296, 132, -20
                    },
            "two maxima",
                    new double[] {
                        1245, 412, 541, 366, 75, 73, 568, 3, 18, 30, 20, 99, 38, 722, 102, 35, 66, 191, 177, 241
                    },
            "renewed midway",
                    new double[] {1257, 174, 69, 394, 75, 544, 81, 613, -60, 597, 254, 505, 269, 829, 133, 65, 470});
    private static final Trend WORSENING = new Trend(Trend.Direction.WORSENING, null, null, null);

    @ParameterizedTest
    @CsvSource({
        "still running, KIJIMA1, 0.204066621, 3.312985257, 1066.237067, -154.6576539, 0.1086511678, 1",
        "still running, KIJIMA2, 0.931232255, 3.790680597, 2064.81223, -155.2568919, 0.88261982, 1",
        "two maxima, KIJIMA1, 0.7512814027, 2.403814574, 1245.389262, -125.2959784, 0.2344708343, 1",
        "two maxima, KIJIMA2, 0.928790233, 4.688061668, 1683.298118, -123.458161, 0.8868011692, 1",
        "renewed midway, KIJIMA1, 0.3820046664, 2.150371456, 840.6396154, -109.3976213, 0, 1",
        "renewed midway, KIJIMA2, 0.6907937635, 3.582241347, 965.0615223, -106.5372036, 0.4542468022, 0.8645025118"
    })
    void bothTypesAgreeWithR(
            String name,
            VirtualAge type,
            double q,
            double shape,
            double scale,
            double logLikelihood,
            double lower,
            double upper) {
        ImperfectRepair repair = ImperfectRepair.of(component(GAPS.get(name)), WORSENING);
        KijimaFit fit = type == VirtualAge.KIJIMA1 ? repair.kijima1() : repair.kijima2();
        assertThat(fit.q()).isCloseTo(q, within(1e-5));
        assertThat(fit.shape()).isCloseTo(shape, withinPercentage(1e-3));
        assertThat(fit.scale()).isCloseTo(scale, withinPercentage(1e-3));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
        assertThat(fit.bounds().get("q").lower()).isCloseTo(lower, within(1e-6));
        assertThat(fit.bounds().get("q").upper()).isCloseTo(upper, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "KIJIMA1, 0, 3, RENEWS, RENEWAL",
        "KIJIMA2, 0.5, 4, PARTIAL, RENEWAL",
        "KIJIMA1, 1, 0.5, NO_WEAR, MINIMAL"
    })
    void theEffectIsThatOfTheTruth(
            VirtualAge type, double q, double shape, ImperfectRepair.Effect effect, RepairKind nearest) {
        ImperfectRepair repair = ImperfectRepair.of(component(simulated(type, q, shape, 150, 1)), WORSENING);
        assertThat(repair.effect()).isEqualTo(effect);
        assertThat(repair.nearest()).isEqualTo(nearest);
    }

    @Test
    void aHighQThatMayBeOneIsMinimalRepair() {
        ImperfectRepair repair = ImperfectRepair.of(component(GAPS.get("two maxima")), WORSENING);
        assertThat(repair.effect()).isEqualTo(ImperfectRepair.Effect.MINIMAL);
        assertThat(repair.nearest()).isEqualTo(RepairKind.MINIMAL);
    }

    @Test
    void aBoundThatReachesAnEndDoesNotHideTheEstimate() {
        ImperfectRepair repair = ImperfectRepair.of(component(GAPS.get("still running")), WORSENING);
        assertThat(repair.better()).isEqualTo(VirtualAge.KIJIMA1);
        assertThat(repair.effect()).isEqualTo(ImperfectRepair.Effect.PARTIAL);
    }

    @Test
    void itIsFittedOnlyWithATrendAndTenFailures() {
        double[] gaps = GAPS.get("two maxima");
        assertThat(ImperfectRepair.of(component(gaps), new Trend(Trend.Direction.NONE, null, null, null)))
                .isNull();
        assertThat(ImperfectRepair.of(component(Arrays.copyOf(gaps, 9)), WORSENING))
                .isNull();
    }

    @Property(seed = "10", tries = 40)
    void noValueOfQIsLikelier(
            @ForAll long seed,
            @ForAll VirtualAge type,
            @ForAll @DoubleRange(min = 0, max = 1) double q,
            @ForAll @DoubleRange(min = 0.7, max = 5) double shape) {
        KijimaLikelihood likelihood = new KijimaLikelihood(
                type, component(simulated(type, q, shape, 25, seed)).lives());
        KijimaFit fit = likelihood.maximum();
        assertThat(IntStream.rangeClosed(0, 300)
                        .mapToDouble(i -> likelihood.at(i / 300.0))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(fit.logLikelihood() + 1e-7);
        assertThat(fit.q())
                .isBetween(fit.bounds().get("q").lower(), fit.bounds().get("q").upper());
    }

    private static double[] simulated(VirtualAge type, double q, double shape, int failures, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] gaps = new double[failures];
        double age = 0;
        for (int i = 0; i < failures; i++) {
            gaps[i] = Math.pow(Math.pow(age, shape) + random.nextExponential(), 1 / shape) - age;
            age = type == VirtualAge.KIJIMA1 ? age + q * gaps[i] : q * (age + gaps[i]);
        }
        return gaps;
    }

    private static ComponentHistory component(double... lives) {
        return Plants.history(Plants.job(""), Plants.lifetimes("Engine", lives))
                .components()
                .get(0);
    }
}
