package andal.lifedata;

import andal.plant.Family;
import andal.plant.Selection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranks the tested candidates and takes the first that its test does not reject. */
public record ModelSelection(Selection criterion, double significance) {
    private static final double MOST_MASS_BELOW_ZERO = 0.001;

    /** Returns null without a usable fit. A pinned family that has a fit is taken whatever its tests say. */
    public @Nullable SelectedModel select(Candidates candidates, @Nullable Family pinned) {
        return select(candidates, pinned, false);
    }

    /** The next in rank after a selected exponential; null if another was selected, or none that fits comes next. */
    public @Nullable SelectedModel insteadOfExponential(SelectedModel model) {
        if (model.pinned() || model.selected() != Family.EXPONENTIAL) {
            return null;
        }
        SelectedModel next = select(new Candidates(model.fits(), model.unfitted()), null, true);
        return next == null || next.allRejected() ? null : next;
    }

    private @Nullable SelectedModel select(Candidates candidates, @Nullable Family pinned, boolean skipExponential) {
        List<Map.Entry<Family, Fit>> ranked = candidates.fits().entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<Family, Fit> entry) -> score(entry.getValue()))
                        .thenComparingInt(entry -> entry.getValue().parameters().size())
                        .thenComparing(Map.Entry::getKey))
                .toList();
        List<Family> rejected = ranked.stream()
                .filter(entry -> isRejected(entry.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        List<Family> eligible = ranked.stream()
                .filter(entry -> !isMostlyImpossible(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .filter(family -> !skipExponential || family != Family.EXPONENTIAL)
                .toList();
        boolean usesPin = pinned != null && candidates.fits().containsKey(pinned);
        Family selected = usesPin
                ? pinned
                : eligible.stream()
                        .filter(family -> !rejected.contains(family))
                        .findFirst()
                        .orElse(eligible.isEmpty() ? null : eligible.get(0));
        if (selected == null) {
            return null;
        }
        Fit fit = Objects.requireNonNull(candidates.fits().get(selected));
        LifeDistribution life = LifeDistribution.of(selected, fit.parameters()).nonNegative();
        double variation = life.standardDeviation() / life.mean();
        return new SelectedModel(
                selected,
                fit.mean(),
                new EnumMap<>(candidates.fits()),
                candidates.unfitted(),
                rejected,
                rejected.contains(selected) && rejected.containsAll(eligible),
                usesPin,
                skipExponential,
                Double.isFinite(variation) ? variation : null,
                life.hazardDirection(),
                life.quantile(0.1),
                life.quantile(0.5),
                life.quantile(0.9));
    }

    /** The test that can reject a fit. Ranking by index of fit is the textbook way, and goes with the textbook's tests. */
    public @Nullable TestResult decidingTest(Fit fit) {
        return switch (criterion) {
            case AICC, ANDERSON_DARLING -> fit.andersonDarling();
            case KOLMOGOROV_SMIRNOV -> fit.kolmogorovSmirnov();
            case INDEX_OF_FIT ->
                Stream.of(fit.bartlett(), fit.mann(), fit.kolmogorovSmirnov())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        };
    }

    private boolean isRejected(Fit fit) {
        TestResult test = decidingTest(fit);
        return test != null && test.pValue() < significance;
    }

    private static boolean isMostlyImpossible(Family family, Fit fit) {
        return family == Family.NORMAL
                && LifeDistribution.of(family, fit.parameters()).cumulativeProbability(0) > MOST_MASS_BELOW_ZERO;
    }

    /** Lower is better. A fit without the criterion comes last, where the simplest family wins. */
    private double score(Fit fit) {
        Double indexOfFit = fit.indexOfFit();
        Double score = switch (criterion) {
            case AICC -> fit.aicc();
            case INDEX_OF_FIT -> indexOfFit == null ? null : -indexOfFit;
            case ANDERSON_DARLING, KOLMOGOROV_SMIRNOV -> {
                TestResult test = decidingTest(fit);
                yield test == null ? null : test.statistic();
            }
        };
        return score == null ? Double.POSITIVE_INFINITY : score;
    }
}
