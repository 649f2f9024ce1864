package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Proposal;
import andal.plant.ComponentSetting;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The things to do that supply what the analysis lacks: a month's export, a cost, or a better log. */
record Omissions(Display display, Catalogue parts) {
    private static final int BREAK_EVENS = 3;
    /** A planned job that pays only beyond this ratio of costs is no news. */
    private static final double HIGHEST_RATIO = 25;

    private static final double MANY_UNNAMED = 0.25;
    private static final double NOTABLE_SHARE = 0.01;

    List<Action> data() {
        return Doubts.dataAreMissing(parts.result())
                ? List.of(Action.general(
                        display.say("mend.no-data", display.month(parts.result().period())),
                        display.say("mend.no-data.detail")))
                : List.of();
    }

    /** The settings that might unlock a planned job that pays. */
    List<Action> promisingSettings() {
        AdviceWording words = new AdviceWording(display, parts);
        List<LikeParts> promising = promising();
        List<Action> actions = new ArrayList<>();
        for (LikeParts kind : promising.subList(0, Math.min(promising.size(), BREAK_EVENS))) {
            ComponentResult typical = breakEven(kind).orElseThrow();
            actions.add(new Action(
                    actions.isEmpty()
                            ? give(kind, worth(typical, display.say("it")))
                            : new Instruction(
                                    worth(typical, Display.capitalised(kind.subject(display))), words.evidence(kind)),
                    kind.members()));
        }
        return actions;
    }

    /** Where there is nothing else to do, the one that would at least give a verdict. */
    List<Action> otherSetting() {
        return parts.kindsWhere(AdviceWording::waitsForSettings).stream()
                .limit(1)
                .map(kind -> new Action(give(kind, display.say("mend.settings.verdict")), List.of()))
                .toList();
    }

    private List<LikeParts> promising() {
        double notable = NOTABLE_SHARE * failures(part -> true);
        return parts.kindsWhere(AdviceWording::waitsForSettings).stream()
                .filter(kind -> kind.failures() >= notable && breakEven(kind).isPresent())
                .toList();
    }

    private Instruction give(LikeParts kind, String why) {
        long others =
                parts.ranked().stream().filter(AdviceWording::waitsForSettings).count()
                        - kind.members().size();
        return new Instruction(
                display.say(
                        "mend.settings",
                        new AdviceWording(display, parts)
                                .settings(kind.members().stream()
                                        .flatMap(part -> part.proposed().missingSettings().stream())),
                        kind.subject(display)),
                Display.sentences(why, others == 0 ? "" : display.counted("mend.settings.others", others)));
    }

    /** Only where most of the like parts have one. */
    private static Optional<ComponentResult> breakEven(LikeParts kind) {
        long known = kind.members().stream()
                .filter(part -> part.proposed().breakEvenRatio() != null)
                .count();
        return AdviceWording.typicalBreakEven(kind)
                .filter(part -> 2 * known >= kind.members().size()
                        && Objects.requireNonNull(part.proposed().breakEvenRatio()) <= HIGHEST_RATIO);
    }

    private String worth(ComponentResult part, String subject) {
        Proposal proposal = part.proposed();
        boolean byCost = proposal.missingSettings().contains(ComponentSetting.PREVENTIVE_COST)
                || proposal.missingSettings().contains(ComponentSetting.FAILURE_COST);
        return display.say(
                byCost ? "break-even.cost" : "break-even.downtime",
                subject,
                display.everyInShort(part.basis(), Objects.requireNonNull(proposal.breakEvenInterval())),
                display.numbers().number(Objects.requireNonNull(proposal.breakEvenRatio()), 2));
    }

    List<Action> rejectedRows() {
        long rejected = parts.result().rows().rejected();
        return rejected == 0
                ? List.of()
                : List.of(Action.general(
                        display.counted("mend.rejected", rejected), display.say("mend.rejected.detail")));
    }

    List<Action> betterLog() {
        List<Action> actions = new ArrayList<>();
        if (parts.result().findings().stream()
                .anyMatch(finding -> finding.onPageOne() && !Doubts.NEWS.contains(finding.code()))) {
            actions.add(Action.general(display.say("mend.doubts"), display.say("mend.doubts.detail")));
        }
        int failures = failures(part -> true);
        int unnamed = failures(AdviceWording::isManyParts);
        if (unnamed > MANY_UNNAMED * failures) {
            actions.add(Action.general(
                    display.say("mend.parts"),
                    display.say("mend.parts.detail", display.share((double) unnamed / failures))));
        }
        if (failures > 0
                && failures(part -> part.totalDowntimeHours() != null
                                || part.basis().failureHours() != null)
                        == 0) {
            actions.add(Action.general(display.say("mend.downtime"), display.say("mend.downtime.detail")));
        }
        return actions;
    }

    private int failures(Predicate<ComponentResult> test) {
        return parts.ranked().stream()
                .filter(test)
                .mapToInt(part -> part.observed().failureEvents())
                .sum();
    }
}
