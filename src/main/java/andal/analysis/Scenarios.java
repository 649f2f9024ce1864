package andal.analysis;

import andal.analysis.result.PolicyFigures;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.plant.PolicyKind;
import andal.policy.MinimalRepair;
import andal.policy.Penalties;
import andal.policy.RateCurve;
import andal.policy.WeightedChoice.Scenario;
import andal.repairable.PowerLaw;
import java.util.List;

/** Pairs each plausible model with the existing policy's rate under it. */
record Scenarios(PolicyFigures existing, Penalties penalties) {
    List<Weighted<Scenario>> ofLives(List<Weighted<LifeDistribution>> lives, PolicyKind proposed) {
        return lives.stream()
                .map(life -> {
                    RateCurve candidate = RateCurve.of(proposed, life.model());
                    boolean sameCurve = existing.interval() == null || existing.policy() == proposed;
                    return scenario(
                            candidate,
                            sameCurve ? candidate : RateCurve.of(existing.policy(), life.model()),
                            life.weight());
                })
                .toList();
    }

    List<Weighted<Scenario>> ofProcesses(List<Weighted<PowerLaw>> processes, double presentAge, double year) {
        return processes.stream()
                .map(process -> {
                    RateCurve curve = RateCurve.of(new MinimalRepair(process.model(), presentAge, year));
                    return scenario(curve, curve, process.weight());
                })
                .toList();
    }

    private Weighted<Scenario> scenario(RateCurve candidate, RateCurve present, double weight) {
        Double interval = existing.interval();
        return new Weighted<>(
                new Scenario(
                        candidate,
                        interval == null
                                ? present.runToFailure(penalties)
                                : present.rate(interval, Math.log(interval), penalties)),
                weight);
    }
}
