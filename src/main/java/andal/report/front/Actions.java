package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Verdict;
import andal.analysis.review.FollowUp;
import andal.analysis.review.Review;
import andal.planning.ModeAssessment;
import andal.plant.ComponentId;
import andal.plant.Objective;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses page one's things to do. Changes come first, by their saving, but leave a place for each other pressing kind. */
record Actions(Display display, Catalogue parts) {
    private static final int LEAST_CHANGES = 3;
    private static final int MOST_FOR_SAFETY = 2;
    /** A change that saves less than this share of the plant's yearly figure comes after the largest losses, unless all together open the report. */
    private static final double MINOR = 0.005;

    /** The things to do, and one line on all the rest. */
    record Chosen(List<Instruction> actions, String rest) {}

    Chosen choose(int most) {
        Causes causes = new Causes(display, parts);
        Omissions omissions = new Omissions(display, parts);
        List<Instruction> actions =
                omissions.data().stream().map(Action::instruction).collect(Collectors.toCollection(ArrayList::new));
        boolean together = new Headline(display, parts).isMaterial();
        Map<Boolean, List<LikeAdvice>> byWeight =
                parts.changes().stream().collect(Collectors.partitioningBy(advice -> together || isWeighty(advice)));
        List<LikeAdvice> changes = byWeight.getOrDefault(true, List.of());
        List<LikeAdvice> minor = byWeight.getOrDefault(false, List.of());
        List<List<Action>> pressing = Stream.of(safety(), omissions.promisingSettings(), causes.signals())
                .filter(kind -> !kind.isEmpty())
                .toList();
        int room = most - actions.size();
        int listed = Math.min(changes.size(), Math.min(room, Math.max(LEAST_CHANGES, room - pressing.size())));
        changes.stream().limit(listed).map(this::change).forEach(actions::add);
        Set<ComponentId> named = new HashSet<>();
        for (int i = 0; i < pressing.size(); i++) {
            int reserved = pressing.size() - 1 - i;
            add(pressing.get(i), Math.min(most, Math.max(actions.size() + 1, most - reserved)), actions, named);
        }
        add(omissions.rejectedRows(), most, actions, named);
        add(causes.largest(), most, actions, named);
        int minorListed = Math.min(minor.size(), most - actions.size());
        minor.stream().limit(minorListed).map(this::change).forEach(actions::add);
        add(omissions.betterLog(), most, actions, named);
        add(causes.readiness(), most, actions, named);
        if (actions.isEmpty()) {
            add(omissions.otherSetting(), most, actions, named);
        }
        int further = parts.changes().size() - listed - minorListed;
        return new Chosen(
                List.copyOf(actions),
                Display.sentences(
                        further == 0
                                ? ""
                                : display.counted(
                                        listed + minorListed == 0 ? "actions.minor" : "actions.further", further),
                        doNothing()));
    }

    private boolean isWeighty(LikeAdvice advice) {
        boolean byCost = parts.get(advice.members().get(0)).basis().objective() == Objective.COST;
        return advice.forReliability()
                || parts.weight(byCost ? advice.yearlySaving() : null, advice.yearlyHoursSaved()) >= MINOR;
    }

    /** Passes over a candidate about a component that an earlier one has named. */
    private static void add(List<Action> candidates, int upTo, List<Instruction> actions, Set<ComponentId> named) {
        for (Action candidate : candidates) {
            List<ComponentId> about =
                    candidate.about().stream().map(ComponentResult::id).toList();
            if (actions.size() < upTo && about.stream().noneMatch(named::contains)) {
                actions.add(candidate.instruction());
                named.addAll(about);
            }
        }
    }

    private Instruction change(LikeAdvice advice) {
        AdviceWording words = new AdviceWording(display, parts);
        Instruction instruction = words.change(advice);
        Review review = parts.result().review();
        Set<ComponentId> members = new HashSet<>(advice.members());
        String ignored = Stream.ofNullable(review)
                .flatMap(known -> known.followUp().items().stream())
                .filter(item -> item.status() == FollowUp.Status.NOT_TAKEN
                        && members.contains(item.id())
                        && Objects.equals(item.advice().interval(), advice.interval()))
                .map(item -> item.advice().period())
                .min(Comparator.naturalOrder())
                .map(since -> display.say("follow.ignored", display.month(since)))
                .orElse("");
        return new Instruction(
                instruction.lead(),
                Display.sentences(instruction.detail(), words.evidence(parts.members(advice)), ignored));
    }

    /** The tasks that stand in for a planned replacement. */
    private List<Action> safety() {
        AdviceWording words = new AdviceWording(display, parts);
        Map<ComponentId, ModeAssessment> gravest = parts.result().plan().failureModes().stream()
                .filter(ModeAssessment::safety)
                .collect(Collectors.toMap(ModeAssessment::id, mode -> mode, (first, later) -> first));
        return parts
                .kindsWhere(part -> gravest.containsKey(part.id())
                        && part.proposed().verdict() != Verdict.CHANGE
                        && !words.safetyTasks(part).isEmpty())
                .stream()
                .flatMap(kind -> kind.splitBy(words::safetyTasks).stream())
                .limit(MOST_FOR_SAFETY)
                .map(kind -> Action.on(
                        kind,
                        words.standing(kind).lead(),
                        danger(Objects.requireNonNull(gravest.get(kind.first().id())))))
                .toList();
    }

    private String danger(ModeAssessment mode) {
        Double interval = mode.interval();
        return Display.sentences(
                display.say("safety.mode", display.text(mode.failureMode())),
                interval == null
                        ? ""
                        : display.say(
                                "safety.every",
                                display.every(parts.get(mode.id()).basis(), interval)));
    }

    private String doNothing() {
        List<ComponentResult> rest = parts.ranked().stream()
                .filter(part -> part.proposed().verdict() != Verdict.CHANGE)
                .toList();
        List<ComponentResult> waiting =
                rest.stream().filter(AdviceWording::waitsForSettings).toList();
        String settings = new AdviceWording(display, parts)
                .settings(waiting.stream().flatMap(part -> part.proposed().missingSettings().stream()));
        long unsure = rest.stream().filter(AdviceWording::isTooEarly).count();
        String open = Stream.of(
                        waiting.isEmpty()
                                ? ""
                                : display.say(
                                        waiting.size() == 1 ? "rest.settings.1" : "rest.settings",
                                        display.count(waiting.size()),
                                        settings),
                        unsure == 0 ? "" : display.counted("rest.undecided", unsure))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        String scope = rest.size() == parts.ranked().size()
                ? display.counted("rest.all", rest.size())
                : display.counted("rest.others", rest.size());
        return rest.isEmpty()
                ? ""
                : display.say("rest", scope, open.isEmpty() || parts.ranked().size() == 1 ? "" : " (" + open + ")");
    }
}
