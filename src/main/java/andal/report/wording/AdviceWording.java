package andal.report.wording;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.result.Basis;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Obstacle;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.Quantities;
import andal.report.Display;
import andal.report.Instruction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the advice for like parts, the same on every page. */
public record AdviceWording(Display display, Catalogue parts) {
    private static final double NOTABLE_PRICE = 0.03;

    /** What to change, and what that is worth. */
    public Instruction change(LikeAdvice advice) {
        LikeParts members = parts.members(advice);
        return new Instruction(lead(advice, members), worth(advice, members));
    }

    private String lead(LikeAdvice advice, LikeParts members) {
        Double interval = advice.interval();
        Double before = advice.existingInterval();
        if (interval == null) {
            return display.say("do.stop", members.subject(display));
        }
        Basis basis = members.first().basis();
        boolean recounted = advice.kind() == LikeAdvice.Kind.RECOUNT;
        boolean fromCalendar = members.first().existing().policy() == PolicyKind.BLOCK;
        String counting = advice.policy() == PolicyKind.BLOCK
                ? display.say("do.block")
                : advice.policy() == PolicyKind.AGE && fromCalendar ? display.say("do.by-age") : "";
        return display.say(
                advice.kind() == LikeAdvice.Kind.START || recounted
                        ? "do.replace"
                        : "do." + advice.kind().key(),
                members.subject(display),
                display.every(basis, interval),
                (before == null || before.equals(interval)
                                ? ""
                                : display.say("do.instead", display.everyInShort(basis, before)))
                        + counting);
    }

    private String worth(LikeAdvice advice, LikeParts members) {
        ComponentResult first = members.first();
        Quantities quantities = display.quantities();
        boolean byCost = first.basis().objective() == Objective.COST;
        Double saved = byCost ? advice.yearlySaving() : advice.yearlyHoursSaved();
        String reliability = advice.forReliability()
                ? display.say(
                        "worth.reliability",
                        quantities.percent(Objects.requireNonNull(first.basis().minReliability())))
                : "";
        String chance = quantities.chance(advice.chanceOfSaving());
        if (saved == null) {
            Double share = first.proposed().expectedSaving();
            return Display.sentences(
                    reliability,
                    share == null || share <= 0
                            ? ""
                            : display.say(
                                    "worth.share",
                                    display.share(share),
                                    display.word("objective", first.basis().objective()),
                                    chance));
        }
        String amount =
                byCost ? quantities.money(Math.abs(saved)) : display.say("downtime", quantities.hours(Math.abs(saved)));
        return Display.sentences(
                reliability,
                saved > 0
                        ? display.say(
                                "worth.saving",
                                amount,
                                chance,
                                range(byCost ? advice.yearlySavingRange() : advice.yearlyHoursSavedRange()))
                        : display.say("worth.extra", amount),
                price(advice, members, byCost));
    }

    /** What a change gives up by the measure that it does not aim at. */
    private String price(LikeAdvice advice, LikeParts members, boolean byCost) {
        Double other = byCost ? advice.yearlyHoursSaved() : advice.yearlySaving();
        Double before = members.sum(member -> byCost
                ? member.existing().yearlyDowntimeHours()
                : member.existing().yearlyCost());
        if (other == null || before == null || -other <= NOTABLE_PRICE * before) {
            return "";
        }
        return byCost
                ? display.say("worth.more-downtime", display.quantities().hours(-other))
                : display.say("worth.higher-cost", display.quantities().money(-other));
    }

    /** In brackets after a space, or empty where there is none or its ends look the same. */
    public String range(@Nullable SavingRange range) {
        return range == null || display.number(range.low()).equals(display.number(range.high()))
                ? ""
                : " (" + display.span(range.low(), range.high()) + ")";
    }

    /** Whose data stand behind it, in a few words. */
    public String evidence(LikeParts members) {
        Evidence evidence = members.first().proposed().evidence();
        if (evidence == null) {
            return "";
        }
        if (evidence.failures() == 0) {
            return display.say("evidence.no-failure", display.counted("planned-jobs", evidence.plannedJobs()));
        }
        if (evidence.components() > 1) {
            return display.say(
                    "evidence.like",
                    display.counted("failures", evidence.failures()),
                    display.count(evidence.components()));
        }
        return display.say(
                members.members().size() == 1 ? "evidence.own" : "evidence.each",
                display.counted(
                        "failures",
                        members.members().stream()
                                .mapToInt(ComponentResult::failures)
                                .sum()));
    }

    /** The same for a table. */
    public String evidenceInShort(LikeParts members) {
        Evidence evidence = members.first().proposed().evidence();
        boolean borrowed = evidence != null && evidence.components() > 1;
        String failures = display.counted(
                "failures",
                evidence != null && borrowed
                        ? evidence.failures()
                        : members.members().stream()
                                .mapToInt(ComponentResult::failures)
                                .sum());
        return evidence != null && borrowed
                ? display.say("evidence.short", failures, display.count(evidence.components()))
                : failures;
    }

    /** The intervals that do about as well; empty unless one is advised. */
    public String flatRange(ComponentResult component) {
        Double low = component.proposed().intervalLow();
        Double high = component.proposed().intervalHigh();
        String objective = component.basis().objective().key();
        if (low == null) {
            return "";
        }
        return high == null
                ? display.say("range.open." + objective, display.quantities().operatingTime(low))
                : display.say("range." + objective, low, display.quantities().operatingTime(high));
    }

    /** Members with an equal trait get the same words from {@link #standing}. */
    public Object standingTrait(ComponentResult component) {
        Proposal proposal = component.proposed();
        return proposal.verdict() == Verdict.KEEP
                ? Arrays.asList(proposal.obstacle(), existingPlan(component), safetyTasks(component))
                : Arrays.asList(proposal.obstacle(), proposal.missingSettings(), safetyTasks(component));
    }

    /** For parts that get no change. The tasks of failure modes that affect safety replace any word of running to failure. */
    public Instruction standing(LikeParts members) {
        ComponentResult first = typicalBreakEven(members)
                .filter(AdviceWording::waitsForSettings)
                .orElse(members.first());
        String reason = first.proposed().reason();
        return new Instruction(
                standingLead(first, members.subject(display)),
                members.members().size() == 1 ? reason : display.label(first.id()) + ": " + reason);
    }

    private String standingLead(ComponentResult first, String subject) {
        Proposal proposal = first.proposed();
        Double interval = proposal.figures().interval();
        List<String> safety = safetyTasks(first);
        if (!safety.isEmpty()) {
            return display.say("do.safety", subject, display.quantities().list(safety));
        }
        if (proposal.obstacle() == Obstacle.RETIRED) {
            return display.say("do.retired", subject);
        }
        if (isManyParts(first)) {
            return display.say("do.many-parts", subject);
        }
        if (proposal.verdict() == Verdict.UNDECIDED) {
            if (first.error() != null) {
                return display.say("do.failed", subject);
            }
            return waitsForSettings(first)
                    ? display.say("do.no-advice", subject, settings(proposal.missingSettings().stream()))
                    : display.say(isTooEarly(first) ? "do.wait" : "do.no-model", subject);
        }
        if (interval != null) {
            return display.say("do.keep-planned", subject, display.every(first.basis(), interval));
        }
        if (first.existingPlan().source() == ExistingPlan.Source.DROPPED
                && !first.existingPlan().hasPlannedJobs()) {
            return display.say("do.keep-dropped", subject);
        }
        return display.say(getsPlannedJobs(first) ? "do.keep-irregular" : "do.keep-unplanned", subject);
    }

    /** Those that stand in for a planned replacement. */
    public List<String> safetyTasks(ComponentResult component) {
        return component.proposed().figures().interval() != null
                ? List.of()
                : parts.result().plan().failureModes().stream()
                        .filter(mode -> mode.safety() && mode.id().equals(component.id()))
                        .map(mode -> display.word("safety", mode.task()))
                        .distinct()
                        .toList();
    }

    /** Such as "3 of the 20 components". */
    public String scope(int count) {
        int all = parts.ranked().size();
        return count == all
                ? display.counted("scope.all", all)
                : display.say("scope.some", display.count(count), display.count(all));
    }

    public String settings(Stream<ComponentSetting> missing) {
        return display.quantities()
                .list(missing.distinct().sorted().map(ComponentSetting::key).toList());
    }

    /** For a table: "Every 3 months". */
    public String existingPlan(ComponentResult component) {
        PolicyFigures existing = component.existing();
        return existing.interval() == null
                ? PolicyOption.existingKind(display, component)
                : plan(component.basis(), existing.policy(), existing.interval());
    }

    public String plan(Basis basis, PolicyKind policy, @Nullable Double interval) {
        return interval == null
                ? display.say("policy.run-to-failure")
                : display.say("every." + policy.key(), display.everyInShort(basis, interval));
    }

    /** Running to failure is spelt out only as a change, since a part that is kept may affect safety or get irregular jobs. */
    public String atTheTime(ComponentId id, Changes.Advice advice) {
        return display.word("verdict", advice.verdict())
                + (advice.interval() == null && advice.verdict() != Verdict.CHANGE
                        ? ""
                        : ": " + display.policy(parts.get(id).basis(), advice.policy(), advice.interval()));
    }

    /** For a table: where the existing plan was read. */
    public String source(ComponentResult component) {
        ExistingPlan plan = component.existingPlan();
        return plan.source() == ExistingPlan.Source.NONE || plan.source() == ExistingPlan.Source.IRREGULAR
                ? ""
                : display.word("source", plan.source());
    }

    /** The same in a sentence; empty where there is no plan. */
    public String origin(ComponentResult component) {
        ExistingPlan plan = component.existingPlan();
        if (plan.source() == ExistingPlan.Source.NONE) {
            return "";
        }
        return Display.sentences(
                display.say(
                        "origin." + plan.source().key(),
                        display.policy(component.basis(), plan.policy(), plan.interval()),
                        display.counted("planned-jobs", plan.jobs()),
                        plan.since() == null ? "" : display.say("origin.since", display.date(plan.since()))),
                plan.missedShare() >= 0.05 ? display.say("origin.missed", display.share(plan.missedShare())) : "");
    }

    /** The member whose break-even is the middle one of those that have any. */
    public static Optional<ComponentResult> typicalBreakEven(LikeParts members) {
        List<ComponentResult> known = members.members().stream()
                .filter(member -> member.proposed().breakEvenRatio() != null
                        && member.proposed().breakEvenInterval() != null)
                .sorted(Comparator.comparingDouble(
                        member -> Objects.requireNonNull(member.proposed().breakEvenRatio())))
                .toList();
        return known.isEmpty() ? Optional.empty() : Optional.of(known.get(known.size() / 2));
    }

    public static boolean waitsForSettings(ComponentResult component) {
        return component.proposed().obstacle() == Obstacle.SETTING;
    }

    /** Whether more failures would settle it. */
    public static boolean isTooEarly(ComponentResult component) {
        Obstacle obstacle = component.proposed().obstacle();
        return component.proposed().verdict() == Verdict.UNDECIDED
                && (obstacle == null || obstacle == Obstacle.FEW_FAILURES || obstacle == Obstacle.UNSURE);
    }

    public static boolean isManyParts(ComponentResult component) {
        return component.proposed().obstacle() == Obstacle.MANY_PARTS;
    }

    /** Greasing and inspections count too: a part that gets them is not left to fail. */
    public static boolean getsPlannedJobs(ComponentResult component) {
        return component.existingPlan().hasPlannedJobs() || component.observed().preventiveEvents() > 0;
    }
}
