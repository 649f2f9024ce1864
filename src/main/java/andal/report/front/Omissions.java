package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Proposal;
import andal.plant.ComponentSetting;
import andal.report.Display;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The things to do that supply what the analysis lacks: a month's export, a cost, or a better log. */
record Omissions(Display display, Catalogue parts) {
    private static final int BREAK_EVENS = 2;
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

    List<Action> settings() {
        AdviceWording words = new AdviceWording(display, parts);
        double notable = NOTABLE_SHARE * failures(part -> true);
        Predicate<LikeParts> mightPay =
                kind -> kind.failures() >= notable && breakEven(kind).isPresent();
        List<LikeParts> waiting = parts.kindsWhere(AdviceWording::waitsForSettings).stream()
                .sorted(Comparator.comparing(kind -> !mightPay.test(kind)))
                .toList();
        // Beside changes that pay, a setting earns a place only by a job that might.
        if (waiting.isEmpty() || (parts.result().totals().change() > 0 && !mightPay.test(waiting.get(0)))) {
            return List.of();
        }
        LikeParts first = waiting.get(0);
        int others =
                waiting.stream().skip(1).mapToInt(kind -> kind.members().size()).sum();
        List<Action> actions = new ArrayList<>(List.of(Action.on(
                first,
                display.say(
                        "mend.settings",
                        words.settings(
                                first.members().stream().flatMap(part -> part.proposed().missingSettings().stream())),
                        first.subject(display)),
                Display.sentences(
                        breakEven(first)
                                .map(part -> worth(part, display.say("it")))
                                .orElseGet(() -> first.first().proposed().reason()),
                        others == 0 ? "" : display.counted("mend.settings.others", others)))));
        waiting.stream()
                .skip(1)
                .filter(mightPay)
                .flatMap(kind -> breakEven(kind)
                        .map(part -> Action.on(
                                kind, worth(part, Display.capitalised(kind.subject(display))), words.evidence(kind)))
                        .stream())
                .limit(BREAK_EVENS)
                .forEach(actions::add);
        return actions;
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
