package andal.analysis.advice;

import andal.lifedata.Candidates;
import andal.lifedata.LifeDistribution;
import andal.lifedata.PlausibleLives;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.lifedata.Weighted;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Life;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The lives that a model is fitted to: a component's own, or a fleet's, whose members then share the work. */
final class LifeEvidence {
    private final List<Life> lives;

    private final Map<FitRequest, Candidates> fitted = new ConcurrentHashMap<>();

    /** By identity, since a fleet's members hand in the very same fits, and hashing those is slow. */
    private final Map<Candidates, Candidates> tested = Collections.synchronizedMap(new IdentityHashMap<>(2));

    private final Map<SelectedModel, List<Weighted<LifeDistribution>>> plausible = new ConcurrentHashMap<>();

    private volatile @Nullable Sample sample;

    private record FitRequest(Set<Family> families, Estimator estimator) {}

    LifeEvidence(List<Life> lives) {
        this.lives = lives;
    }

    List<Life> lives() {
        return lives;
    }

    /** Sorted only when it is needed, which in planning is seldom. */
    Sample sample() {
        Sample known = sample;
        if (known == null) {
            known = Sample.of(lives);
            sample = known;
        }
        return known;
    }

    Candidates fit(Set<Family> families, Estimator estimator) {
        return fitted.computeIfAbsent(
                new FitRequest(families, estimator), request -> Candidates.fit(sample(), families, estimator));
    }

    Candidates test(Candidates candidates) {
        return tested.computeIfAbsent(candidates, untested -> untested.tested(sample()));
    }

    List<Weighted<LifeDistribution>> plausible(SelectedModel model) {
        return plausible.computeIfAbsent(model, selected -> PlausibleLives.of(sample(), selected));
    }
}
