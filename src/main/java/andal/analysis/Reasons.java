package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.Basis;
import andal.analysis.result.PolicyFigures;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.lifedata.StandardNormal;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.plant.Objective;
import andal.plant.Phrasebook;
import andal.plant.Quantities;
import andal.plant.RepairKind;
import andal.policy.Penalties;
import andal.policy.WeightedChoice.Best;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one sentence behind each verdict. None of them tells the reader to run to failure, since that must never be said of
 * a component that affects safety; the report adds the instruction.
 */
record Reasons(Phrasebook words, Quantities quantities) {
    static Reasons of(JobSettings job) {
        return new Reasons(Phrasebook.of("advice", job.language()), Quantities.of(job));
    }

    String analysisFailed() {
        return words.say("undecided.error");
    }

    /** Why no proposal can be weighed at all; null if one can. */
    @Nullable
    String obstacle(
            ComponentHistory component,
            Diagnosis diagnosis,
            Sample sample,
            int minFailures,
            List<ComponentSetting> missing) {
        String settings =
                quantities.list(missing.stream().map(ComponentSetting::key).toList());
        String also = missing.isEmpty() ? "" : words.say("undecided.also", settings);
        int failures = diagnosis.failures();
        if (failures < minFailures) {
            return words.say(
                    failures == 0 && component.observed().failureEvents() > 0
                            ? "undecided.first"
                            : "undecided.few." + Math.min(failures, 2),
                    failures,
                    minFailures,
                    also);
        }
        String unfit = diagnosis.repairKind() == RepairKind.MINIMAL
                ? noProcess(component, diagnosis)
                : noLife(component, diagnosis.life(), sample);
        if (unfit != null) {
            return words.say(unfit);
        }
        return missing.isEmpty() ? null : words.say("undecided.settings", settings);
    }

    private static @Nullable String noProcess(ComponentHistory component, Diagnosis diagnosis) {
        if (diagnosis.powerLaw() != null) {
            return null;
        }
        return component.orderKnown() ? "undecided.no-process" : "undecided.order";
    }

    private static @Nullable String noLife(ComponentHistory component, @Nullable SelectedModel life, Sample sample) {
        if (!sample.showsSpread()) {
            return sample.failures() > 1 ? "undecided.equal" : "undecided.single";
        }
        if (life == null) {
            return "undecided.no-fit";
        }
        return component.settings().distribution() != null && !life.pinned() ? "undecided.pin" : null;
    }

    String keep(Basis basis, Penalties penalties, PolicyFigures existing, Best best) {
        Double present = existing.interval();
        if (present != null) {
            return words.say("keep.interval", quantities.operatingTime(present), objective(basis));
        }
        if (basis.repair() == RepairKind.MINIMAL) {
            return words.say("keep.minimal", objective(basis));
        }
        if (penalties.planned() >= penalties.failure()) {
            return basis.objective() == Objective.COST
                    ? words.say(
                            "keep.dearer", quantities.money(penalties.planned()), quantities.money(penalties.failure()))
                    : words.say(
                            "keep.longer",
                            quantities.hours(penalties.planned()),
                            quantities.hours(penalties.failure()));
        }
        return words.say(best.interval() == null ? "keep.no-wear" : "keep.small", objective(basis));
    }

    String keepDespiteFit(Basis basis) {
        return words.say("keep.despite-fit", objective(basis));
    }

    String keepForSafety() {
        return words.say("keep.safety");
    }

    String notSureEnough(PolicyFigures candidate, double chance, double needed, int failures) {
        // The evidence, as a normal deviate, grows with the square root of the failures.
        double growth = Math.pow(
                StandardNormal.quantile(Math.min(needed, 0.999)) / StandardNormal.quantile(Math.max(chance, 0.501)), 2);
        String more = growth > 2 || growth < 1
                ? words.say("more.many", failures)
                : words.say("more.some", Math.max(2, (int) Math.ceil(failures * (growth - 1))));
        return words.say(
                "undecided.chance", option(candidate), quantities.chance(chance), quantities.percent(needed), more);
    }

    String modelsDisagree(PolicyFigures candidate, int failures) {
        return words.say("undecided.disagree", option(candidate), words.say("more.many", failures));
    }

    String change(Basis basis, PolicyFigures existing, PolicyFigures proposed, double saving) {
        Double before = existing.interval();
        Double after = proposed.interval();
        String key;
        if (before == null) {
            key = basis.repair() == RepairKind.MINIMAL ? "change.minimal" : "change.start";
        } else if (after == null) {
            key = "change.stop";
        } else if (existing.policy() != proposed.policy() && Math.abs(Math.log(after / before)) < 0.25) {
            key = "change.kind";
        } else {
            key = after > before ? "change.longer" : "change.shorter";
        }
        return words.say(
                key,
                option(proposed),
                objective(basis),
                words.number(100 * saving, 2) + "%",
                before == null ? "" : quantities.operatingTime(before));
    }

    String changeForReliability(PolicyModel model, PolicyFigures existing, PolicyFigures proposed) {
        String required =
                quantities.percent(Objects.requireNonNull(model.basis().minReliability()));
        Double present = existing.interval();
        return present == null
                ? words.say("change.reliability.start", required, option(proposed))
                : words.say(
                        "change.reliability",
                        required,
                        option(proposed),
                        quantities.operatingTime(present),
                        quantities.chance(
                                Math.exp(-model.policy(existing.policy()).cumulativeHazard(present))));
    }

    private String option(PolicyFigures figures) {
        Double interval = figures.interval();
        return words.say(
                "option." + figures.policy().key(), interval == null ? "" : quantities.operatingTime(interval));
    }

    private String objective(Basis basis) {
        return words.say("objective." + basis.objective().key());
    }
}
