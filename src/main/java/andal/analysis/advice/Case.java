package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.history.ComponentHistory;
import andal.analysis.result.Changes.Advice;
import andal.lifedata.Sample;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.Regime;
import org.jspecify.annotations.Nullable;

/**
 * All that bears on the advice for one component.
 *
 * @param lives those that its fits rest on
 * @param grounds null where nothing can be expected of it
 * @param affectsSafety whether a failure mode forbids easing its planned job for lack of wear
 * @param earlier the advice of the report before
 * @param intervalsOnAdvice how many intervals its plan has run since a report advised it; null if none did
 */
record Case(
        ComponentHistory component,
        Diagnosis diagnosis,
        LifeEvidence lives,
        Costing costing,
        @Nullable Grounds grounds,
        Regime existing,
        boolean affectsSafety,
        @Nullable Advice earlier,
        @Nullable Double intervalsOnAdvice) {

    Sample sample() {
        return lives.sample();
    }

    /** The kind of planned job to propose. */
    PolicyKind policy() {
        return planned(component.settings().policy(), diagnosis.repairKind());
    }

    /** Where repairs do not renew, age and block replacement are the same thing. */
    static PolicyKind planned(PolicyKind asked, RepairKind repair) {
        return repair == RepairKind.MINIMAL && asked != PolicyKind.RUN_TO_FAILURE ? PolicyKind.MINIMAL_REPAIR : asked;
    }
}
