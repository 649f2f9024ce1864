package andal.borrowing;

import andal.lifedata.CompetingRisks;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Weibull;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Curves that differ in one parameter. Parts compare their evidence at the listed values, the knots. A part with many
 * failures is weighed between the knots too.
 */
enum CurveFamily {
    /** Its share is the mix's to set. */
    RANDOM(0, 1, 1),
    /** By shape. */
    WEIBULL(
            0.54, 1.85, 0.35, 0.5, 0.65, 0.8, 0.97, 1.15, 1.33, 1.53, 1.76, 2.05, 2.45, 2.95, 3.55, 4.4, 5.6, 7.6, 11,
            18, 30, 60),
    /** By σ. */
    LOGNORMAL(0.32, 0.6, 0.05, 0.1, 0.16, 0.23, 0.31, 0.4, 0.51, 0.64, 0.8, 1, 1.25, 1.6, 2.1),
    /** Random failures beside a wear-out of shape 4, by the random failures to expect in the wear-out's scale. */
    RANDOM_AND_WEAR(0.08, 0.45, 0.17, 0.35, 0.7, 1.4),
    /** The same with a wear-out of shape 7. */
    RANDOM_AND_SHARP_WEAR(0.06, 0.45, 0.17, 0.35, 0.7, 1.4);

    static final int RANDOM_KNOT = 0;
    /** Of all families together. */
    static final int KNOTS =
            Arrays.stream(values()).mapToInt(CurveFamily::knots).sum();

    private static final double USUAL_LOG_SPREAD = 0.6;
    /** So that a few telling lives can reach any knot. */
    private static final double LEAST_DENSITY = 0.02;

    private static final int MOST_CURVES = 2000;
    private static final Map<Place, Curve> CURVES = new ConcurrentHashMap<>();

    private final double share;
    private final double usual;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] parameters;

    private record Place(CurveFamily family, double position) {}

    CurveFamily(double share, double usual, double... parameters) {
        this.share = share;
        this.usual = usual;
        this.parameters = parameters;
    }

    /** The chance of each knot before anything is known of the plant, for a part that does not fail purely at random. */
    static double[] usualMix() {
        double[] mix = new double[KNOTS];
        for (CurveFamily family : values()) {
            double[] weights = new double[family.knots()];
            Arrays.setAll(weights, family::usualWeight);
            double total = Arrays.stream(weights).sum();
            for (int i = 0; i < weights.length; i++) {
                mix[family.firstKnot() + i] = family.share * weights[i] / total;
            }
        }
        return mix;
    }

    int knots() {
        return parameters.length;
    }

    /** The curve at a position among the knots, counted from zero. All plants share it and its tables. */
    Curve curve(double position) {
        if (CURVES.size() > MOST_CURVES) {
            CURVES.clear();
        }
        return CURVES.computeIfAbsent(new Place(this, position), place -> {
            int below = (int) position;
            double beyond = position - below;
            double parameter = beyond == 0
                    ? parameters[below]
                    : parameters[below] * Math.pow(parameters[below + 1] / parameters[below], beyond);
            return new Curve(life(parameter), logSpread(parameter), firstKnot() + below, beyond);
        });
    }

    private int firstKnot() {
        return Arrays.stream(values())
                .takeWhile(family -> family != this)
                .mapToInt(CurveFamily::knots)
                .sum();
    }

    private double usualWeight(int knot) {
        int before = Math.max(0, knot - 1);
        int after = Math.min(knots() - 1, knot + 1);
        double width = after == before ? 1 : Math.log(parameters[after] / parameters[before]) / (after - before);
        double z = Math.log(parameters[knot] / usual) / USUAL_LOG_SPREAD;
        return width * (Math.exp(-z * z / 2) + LEAST_DENSITY);
    }

    private LifeDistribution life(double parameter) {
        return switch (this) {
            case RANDOM, WEIBULL -> new Weibull(parameter, 1);
            case LOGNORMAL -> new Lognormal(0, parameter);
            case RANDOM_AND_WEAR -> new CompetingRisks(List.of(new Weibull(1, 1 / parameter), new Weibull(4, 1)));
            case RANDOM_AND_SHARP_WEAR -> new CompetingRisks(List.of(new Weibull(1, 1 / parameter), new Weibull(7, 1)));
        };
    }

    private double logSpread(double parameter) {
        return switch (this) {
            case RANDOM, WEIBULL -> 1 / parameter;
            case LOGNORMAL -> parameter;
            case RANDOM_AND_WEAR -> 0.3;
            case RANDOM_AND_SHARP_WEAR -> 0.18;
        };
    }
}
