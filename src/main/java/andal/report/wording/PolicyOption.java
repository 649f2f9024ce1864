package andal.report.wording;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Policies;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.plant.PolicyKind;
import andal.report.Display;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A policy that a component could follow, under its name.
 *
 * @param inForce whether it is the existing or the proposed one
 */
public record PolicyOption(String label, PolicyFigures figures, boolean inForce) {
    /** A part that gets planned jobs at no interval is not run to failure, and nor is a whole machine. */
    public static String existingKind(Display display, ComponentResult component) {
        if (component.existing().interval() != null) {
            return display.word("policy", component.existing().policy());
        }
        if (AdviceWording.isManyParts(component)) {
            return display.say("policy.repair");
        }
        if (component.existingPlan().hasPlannedJobs()) {
            return display.say("policy.irregular");
        }
        return display.say(AdviceWording.getsPlannedJobs(component) ? "policy.serviced" : "policy.run-to-failure");
    }

    /** Existing, proposed if it differs, and every policy at its optimum. */
    public static List<PolicyOption> of(Display display, ComponentResult component) {
        List<PolicyOption> options = new ArrayList<>(List.of(new PolicyOption(
                display.say("option.existing", existingKind(display, component)), component.existing(), true)));
        Proposal proposal = component.proposed();
        if (proposal.verdict() == Verdict.CHANGE) {
            options.add(new PolicyOption(
                    display.say(
                            "option.proposed",
                            display.word("policy", proposal.figures().policy())),
                    proposal.figures(),
                    true));
        }
        Policies policies = component.policies();
        Map<String, @Nullable PolicyFigures> optima = new LinkedHashMap<>();
        optima.put(
                display.say("policy.run-to-failure"),
                component.existing().policy() == PolicyKind.RUN_TO_FAILURE
                                && !component.existingPlan().hasPlannedJobs()
                        ? null
                        : policies.runToFailure());
        optima.put(display.say("option.age"), policies.age());
        optima.put(display.say("option.block"), policies.block());
        optima.put(display.say("option.ttt"), policies.totalTimeOnTest());
        optima.put(display.say("option.minimal"), policies.minimalRepair());
        List<@Nullable PolicyFigures> limits = Objects.requireNonNullElse(policies.failureLimits(), List.of());
        for (int i = 0; i < limits.size(); i++) {
            optima.put(display.say("option.limit", i + 1), limits.get(i));
        }
        optima.forEach((label, figures) -> {
            if (figures != null) {
                options.add(new PolicyOption(label, figures, false));
            }
        });
        return options;
    }
}
