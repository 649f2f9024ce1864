package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Verdict;
import andal.analysis.review.FollowUp;
import andal.analysis.review.Review;
import andal.planning.ModeAssessment;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses page one's things to do. Changes come first, by their saving, but leave a place for each other pressing kind. */
record Actions(Display display, Catalogue parts) {
    private static final int LEAST_CHANGES = 3;
    private static final int BREAK_EVENS = 2;
    /** A planned job that pays only beyond this ratio of costs is no news. */
    private static final double HIGHEST_RATIO = 25;

    /** The things to do, and one line on all the rest. */
    record Chosen(List<Instruction> actions, String rest) {}

    Chosen choose(int most) {
        Causes causes = new Causes(display, parts);
        List<Instruction> first = missingData();
        List<List<Instruction>> pressing = List.of(safety(), settings(), causes.signals());
        int kinds = (int) pressing.stream().filter(kind -> !kind.isEmpty()).count();
        List<LikeAdvice> changes = parts.changes();
        int room = most - first.size();
        int listed = Math.min(changes.size(), Math.min(room, Math.max(LEAST_CHANGES, room - kinds)));
        List<Instruction> actions = new ArrayList<>(first);
        changes.stream().limit(listed).map(this::change).forEach(actions::add);
        int spare = Math.max(0, most - actions.size() - kinds);
        for (List<Instruction> kind : pressing) {
            int taken = Math.min(kind.size(), 1 + spare);
            actions.addAll(kind.subList(0, taken));
            spare -= Math.max(0, taken - 1);
        }
        if (actions.size() < most) {
            Stream.of(rejectedRows(), causes.largest(), mending()).forEach(actions::addAll);
        }
        return new Chosen(
                List.copyOf(actions.subList(0, Math.min(most, actions.size()))),
                Display.sentences(
                        changes.size() > listed ? display.counted("actions.further", changes.size() - listed) : "",
                        doNothing()));
    }

    private Instruction change(LikeAdvice advice) {
        AdviceWording words = new AdviceWording(display, parts);
        Instruction instruction = words.change(advice);
        Review review = parts.result().review();
        Set<ComponentId> members = new HashSet<>(advice.members());
        String ignored = Stream.ofNullable(review)
                .flatMap(known -> known.followUp().items().stream())
                .filter(item -> item.status() == FollowUp.Status.NOT_TAKEN && members.contains(item.id()))
                .map(item -> item.advice().period())
                .min(Comparator.naturalOrder())
                .map(since -> display.say("follow.ignored", display.month(since)))
                .orElse("");
        return new Instruction(
                instruction.lead(),
                Display.sentences(instruction.detail(), words.evidence(parts.members(advice)), ignored));
    }

    private List<Instruction> missingData() {
        return Doubts.dataAreMissing(parts.result())
                ? List.of(new Instruction(
                        display.say("mend.no-data", display.month(parts.result().period())),
                        display.say("mend.no-data.detail")))
                : List.of();
    }

    private List<Instruction> safety() {
        AdviceWording words = new AdviceWording(display, parts);
        Set<ComponentId> unsafe = parts.result().plan().failureModes().stream()
                .filter(ModeAssessment::safety)
                .map(ModeAssessment::id)
                .collect(Collectors.toSet());
        return parts
                .kindsWhere(part -> unsafe.contains(part.id())
                        && part.proposed().verdict() != Verdict.CHANGE
                        && !words.safetyTasks(part).isEmpty())
                .stream()
                .flatMap(kind -> kind.splitBy(words::safetyTasks).stream())
                .limit(2)
                .map(words::standing)
                .toList();
    }

    private List<Instruction> settings() {
        AdviceWording words = new AdviceWording(display, parts);
        List<LikeParts> waiting = parts.kindsWhere(AdviceWording::waitsForSettings).stream()
                .sorted(Comparator.comparing(kind -> breakEven(kind, "").isEmpty()))
                .toList();
        // Beside changes that pay, a setting earns a place only by a job that might.
        if (waiting.isEmpty()
                || (parts.result().totals().change() > 0
                        && breakEven(waiting.get(0), "").isEmpty())) {
            return List.of();
        }
        LikeParts first = waiting.get(0);
        int others =
                waiting.stream().skip(1).mapToInt(kind -> kind.members().size()).sum();
        List<Instruction> actions = new ArrayList<>(List.of(new Instruction(
                display.say(
                        "mend.settings",
                        words.settings(
                                first.members().stream().flatMap(part -> part.proposed().missingSettings().stream())),
                        first.subject(display)),
                Display.sentences(
                        breakEven(first, display.say("it")).orElseGet(() -> display.say("mend.settings.detail")),
                        others == 0 ? "" : display.counted("mend.settings.others", others)))));
        waiting.stream()
                .skip(1)
                .flatMap(kind -> breakEven(kind, Display.capitalised(kind.subject(display)))
                        .map(lead -> new Instruction(lead, words.evidence(kind)))
                        .stream())
                .limit(BREAK_EVENS)
                .forEach(actions::add);
        return actions;
    }

    /** Only where most of the like parts have one. */
    private Optional<String> breakEven(LikeParts kind, String subject) {
        long known = kind.members().stream()
                .filter(part -> part.proposed().breakEvenRatio() != null)
                .count();
        return AdviceWording.typicalBreakEven(kind)
                .filter(part -> 2 * known >= kind.members().size()
                        && Objects.requireNonNull(part.proposed().breakEvenRatio()) <= HIGHEST_RATIO)
                .map(part -> display.say(
                        "break-even." + part.basis().objective().key(),
                        subject,
                        display.intervals()
                                .brief(
                                        part.basis(),
                                        Objects.requireNonNull(part.proposed().breakEvenInterval())),
                        display.numbers()
                                .number(Objects.requireNonNull(part.proposed().breakEvenRatio()), 2)));
    }

    private List<Instruction> rejectedRows() {
        long rejected = parts.result().rows().rejected();
        return rejected == 0
                ? List.of()
                : List.of(new Instruction(
                        display.counted("mend.rejected", rejected), display.say("mend.rejected.detail")));
    }

    private List<Instruction> mending() {
        List<String> topics = new ArrayList<>();
        if (parts.result().findings().stream()
                .anyMatch(finding -> finding.onPageOne() && !Doubts.NEWS.contains(finding.code()))) {
            topics.add("doubts");
        }
        int failures = parts.ranked().stream()
                .mapToInt(part -> part.observed().failureEvents())
                .sum();
        int unnamed = parts.ranked().stream()
                .filter(AdviceWording::isManyParts)
                .mapToInt(part -> part.observed().failureEvents())
                .sum();
        if (4 * unnamed > failures) {
            topics.add("parts");
        }
        if (failures > 0
                && parts.ranked().stream()
                        .allMatch(part -> part.totalDowntimeHours() == null
                                && part.basis().failureHours() == null)) {
            topics.add("downtime");
        }
        return topics.stream()
                .map(topic -> new Instruction(
                        display.say("mend." + topic),
                        display.say(
                                "mend." + topic + ".detail", display.share((double) unnamed / Math.max(1, failures)))))
                .toList();
    }

    private String doNothing() {
        List<ComponentResult> rest = parts.ranked().stream()
                .filter(part -> part.proposed().verdict() != Verdict.CHANGE)
                .toList();
        long waiting = rest.stream().filter(AdviceWording::waitsForSettings).count();
        long unsure = rest.stream()
                        .filter(part -> part.proposed().verdict() == Verdict.UNDECIDED)
                        .count()
                - waiting;
        String open = Stream.of(
                        waiting == 0 ? "" : display.counted("rest.settings", waiting),
                        unsure == 0 ? "" : display.counted("rest.undecided", unsure))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        String scope = rest.size() == parts.ranked().size()
                ? display.counted("scope.all", rest.size())
                : display.counted("rest.others", rest.size());
        return rest.isEmpty() ? "" : display.say("rest", scope, open.isEmpty() ? "" : " (" + open + ")");
    }
}
