package andal.report;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.planning.ModeAssessment;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What to do about a component, and what that is worth or why. */
public record Instruction(String lead, String detail) {
    /** The tasks of its failure modes that affect safety replace any word of running to failure. */
    public static Instruction of(Display display, ComponentResult component, List<ModeAssessment> modes) {
        Proposal proposal = component.proposed();
        String name = display.name(component.id());
        if (proposal.verdict() == Verdict.CHANGE) {
            return new Instruction(change(display, component), worth(display, component));
        }
        Double interval = proposal.figures().interval();
        List<String> safetyTasks = modes.stream()
                .filter(mode -> mode.safety() && mode.id().equals(component.id()))
                .map(mode -> display.word("safety", mode.task()))
                .distinct()
                .toList();
        if (interval == null && !safetyTasks.isEmpty()) {
            return new Instruction(
                    display.say("do.safety", name, display.quantities().list(safetyTasks)), proposal.reason());
        }
        if (proposal.verdict() == Verdict.UNDECIDED) {
            return new Instruction(
                    display.say(
                            component.error() != null
                                    ? "do.failed"
                                    : proposal.missingSettings().isEmpty() ? "do.wait" : "do.no-advice",
                            name),
                    proposal.reason());
        }
        return new Instruction(
                interval == null
                        ? display.say("do.keep-unplanned", name)
                        : display.say(
                                "do.keep-planned", name, display.quantities().operatingTime(interval)),
                proposal.reason());
    }

    private static String change(Display display, ComponentResult component) {
        Proposal proposal = component.proposed();
        Double interval = proposal.figures().interval();
        Double before = component.existing().interval();
        String name = display.name(component.id());
        if (interval == null) {
            return display.say("do.stop", name);
        }
        Double low = proposal.intervalLow();
        Double high = proposal.intervalHigh();
        String objective = component.basis().objective().key();
        String range = low == null
                ? ""
                : " ("
                        + (high == null
                                ? display.say("range.open." + objective, low)
                                : display.say("range." + objective, low, high))
                        + ")";
        return display.say(
                "do.replace",
                name,
                display.quantities().operatingTime(interval),
                range,
                (before == null ? "" : display.say("do.instead", before))
                        + (proposal.figures().policy() == PolicyKind.BLOCK ? display.say("do.block") : ""));
    }

    private static String worth(Display display, ComponentResult component) {
        Proposal proposal = component.proposed();
        Quantities quantities = display.quantities();
        boolean byCost = component.basis().objective() == Objective.COST;
        double saved = Objects.requireNonNullElse(byCost ? proposal.yearlySaving() : proposal.yearlyHoursSaved(), 0.0);
        String amount =
                byCost ? quantities.money(Math.abs(saved)) : display.say("downtime", quantities.hours(Math.abs(saved)));
        List<String> sentences = new ArrayList<>();
        if (proposal.forReliability()) {
            sentences.add(display.say(
                    "worth.reliability",
                    quantities.percent(Objects.requireNonNull(component.basis().minReliability()))));
        }
        sentences.add(
                saved > 0
                        ? display.say(
                                "worth.saving",
                                amount,
                                quantities.chance(Objects.requireNonNullElse(proposal.chanceOfSaving(), 0.0)))
                        : display.say("worth.extra", amount));
        Double before = component.existing().availability();
        Double after = proposal.figures().availability();
        if (before != null && after != null && after < before) {
            sentences.add(display.say(
                    "worth.lower-availability", display.percent(before, after), display.percent(after, before)));
        }
        Double money = proposal.yearlySaving();
        if (!byCost && money != null && money < 0) {
            sentences.add(display.say("worth.higher-cost", quantities.money(-money)));
        }
        return String.join(" ", sentences);
    }
}
