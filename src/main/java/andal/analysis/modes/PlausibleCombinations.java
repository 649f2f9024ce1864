package andal.analysis.modes;

import andal.analysis.modes.CombinedModes.Risk;
import andal.lifedata.CompetingRisks;
import andal.lifedata.LifeDistribution;
import andal.lifedata.PlausibleLives;
import andal.lifedata.Sample;
import andal.lifedata.Weighted;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Combined curves that the data cannot rule out. The likelihood is a product over the modes, so each mode's plausible
 * curves are independent of the others'. Equal-weight picks from each are paired on a fixed lattice; nothing is random.
 */
final class PlausibleCombinations {
    /** A prime, so that every stride visits every pick. */
    private static final int CURVES = 47;

    private static final int STRIDE = 18;

    private PlausibleCombinations() {}

    static List<Weighted<LifeDistribution>> of(ModeSplit split, List<Risk> risks) {
        List<String> taken =
                risks.stream().map(Risk::mode).filter(Objects::nonNull).toList();
        List<List<LifeDistribution>> picks = risks.stream()
                .map(risk -> picks(risk.mode() == null ? split.without(taken) : split.of(risk.mode())))
                .toList();
        return IntStream.range(0, CURVES)
                .mapToObj(index -> new Weighted<LifeDistribution>(combination(picks, index), 1.0 / CURVES))
                .toList();
    }

    private static CompetingRisks combination(List<List<LifeDistribution>> picks, int index) {
        List<LifeDistribution> modes = new ArrayList<>();
        int position = index;
        for (List<LifeDistribution> mode : picks) {
            modes.add(mode.get(position));
            position = (position * STRIDE + CURVES / 2) % CURVES;
        }
        return new CompetingRisks(modes);
    }

    /** Systematic sampling along the grid, which runs through the shapes in order and the levels within each. */
    private static List<LifeDistribution> picks(Sample sample) {
        List<Weighted<LifeDistribution>> grid =
                sample.failures() >= ModeFitting.FEWEST_FOR_OWN_CURVE && sample.showsSpread()
                        ? PlausibleLives.of(sample)
                        : PlausibleLives.atRandom(sample);
        List<LifeDistribution> picks = new ArrayList<>();
        double passed = 0;
        for (Weighted<LifeDistribution> point : grid) {
            passed += point.weight();
            while (picks.size() < CURVES && passed * CURVES > picks.size() + 0.5) {
                picks.add(point.model());
            }
        }
        return picks;
    }
}
