package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Obstacle;
import andal.analysis.result.Verdict;
import andal.analysis.review.Direction;
import andal.analysis.review.JackKnife;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.analysis.review.Review;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import andal.report.wording.LossWording;
import andal.report.wording.ModeTally;
import andal.report.wording.Outlier;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The things to do where no interval helps: finding out why something fails or is slow to repair, and being ready for it. */
record Causes(Display display, Catalogue parts) {
    private static final int OTHERS_NAMED = 2;
    private static final int LARGEST = 3;
    private static final int FEWEST_FAILURES = 3;
    /** A repair is slow from this many times the plant's mean. */
    private static final double SLOW = 1.5;

    private static final double LIKELY = 0.1;

    /** What stands out beyond chance. */
    List<Action> signals() {
        return Stream.of(outlier(), machine(), worsening())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Action> outlier() {
        return Outlier.among(parts.result().fleets()).stream()
                .filter(outlier -> inService(parts.get(outlier.id())))
                .findFirst()
                .map(outlier -> new Action(outlier.instruction(display, parts), List.of(parts.get(outlier.id()))));
    }

    private Optional<Action> worsening() {
        List<LikeParts> worse = parts.ranked().stream()
                .filter(part -> part.investigate() && inService(part))
                .sorted(Comparator.comparing(AdviceWording::isManyParts)
                        .thenComparingDouble(part ->
                                -Objects.requireNonNullElse(part.observed().failureCost(), 0.0))
                        .thenComparingDouble(part -> -Objects.requireNonNullElse(part.totalDowntimeHours(), 0.0))
                        .thenComparingInt(part -> -part.observed().failureEvents()))
                .map(LikeParts::alone)
                .toList();
        List<String> others =
                worse.stream().skip(1).map(part -> part.subject(display)).toList();
        return worse.stream()
                .findFirst()
                .map(first -> Action.on(
                        first,
                        display.say("cause.worsening", first.subject(display)),
                        Display.sentences(
                                display.say("cause.worsening.detail", display.counted("failures", first.failures())),
                                others.isEmpty()
                                        ? ""
                                        : display.say("cause.also", display.some(others, OTHERS_NAMED)))));
    }

    private Optional<Action> machine() {
        return losses().flatMap(losses -> losses.machines().stream()
                .filter(Loss::standsOut)
                .findFirst()
                .map(worst -> new Action(
                        new Instruction(
                                display.say("cause.machine", display.machine(worst.machine())),
                                Display.sentences(
                                        took(losses, worst),
                                        parts.worstPart(worst)
                                                .map(part -> display.say("cause.chiefly", display.text(part)))
                                                .orElse(""))),
                        parts.find(LossWording.id(worst)).stream().toList())));
    }

    /** The largest losses that no change of plan deals with. */
    List<Action> largest() {
        return losses().stream()
                .flatMap(losses -> new LossWording(display, losses)
                        .ranking().stream()
                                .filter(loss -> loss.failures() >= FEWEST_FAILURES)
                                .flatMap(
                                        loss -> parts
                                                .behind(loss)
                                                .filter(Causes::isOpen)
                                                .map(kind -> largest(losses, loss, kind))
                                                .stream()))
                .limit(LARGEST)
                .toList();
    }

    private static boolean isOpen(LikeParts kind) {
        return kind.members().stream().anyMatch(Causes::inService)
                && !kind.areUnnamed()
                && kind.members().stream().noneMatch(member -> member.proposed().verdict() == Verdict.CHANGE);
    }

    private Action largest(Losses losses, Loss loss, LikeParts kind) {
        String subject = kind.subject(display);
        Optional<String> slow = Optional.ofNullable(losses.jackKnife()).flatMap(diagram -> slowness(diagram, loss));
        if (slow.isPresent()) {
            return Action.on(
                    kind, display.say("cause.slow", subject), Display.sentences(slow.get(), took(losses, loss)));
        }
        return Action.on(
                kind,
                display.say("cause.largest", subject),
                Display.sentences(
                        took(losses, loss),
                        loss.direction() == Direction.WORSE ? display.say("cause.rising") : "",
                        commonestMode(kind),
                        loss.share() == loss.cumulativeShare() ? whyNotReplace(kind) : ""));
    }

    private Optional<String> slowness(JackKnife diagram, Loss loss) {
        return diagram.points().stream()
                .filter(point -> point.quadrant() == JackKnife.Quadrant.ACUTE
                        && point.component().equals(loss.component())
                        && point.failures() == loss.failures()
                        && point.meanHours() >= SLOW * diagram.hoursLimit())
                .findFirst()
                .map(point -> display.say(
                        "cause.slow.detail",
                        display.quantities().hours(point.meanHours()),
                        display.quantities().hours(diagram.hoursLimit())));
    }

    /** Of the largest loss, a manager asks why it is not simply replaced in time. */
    private String whyNotReplace(LikeParts kind) {
        boolean settled = kind.members().stream()
                .allMatch(member -> member.proposed().verdict() == Verdict.KEEP
                        && member.proposed().obstacle() == null
                        && !member.existingPlan().hasPlannedJobs());
        return settled
                ? Display.sentences(
                        display.say("cause.no-replacing", kind.subject(display)),
                        kind.first().proposed().reason())
                : "";
    }

    private String commonestMode(LikeParts kind) {
        return ModeTally.of(kind.members()).stream()
                .findFirst()
                .filter(mode -> mode.failures() >= FEWEST_FAILURES)
                .map(mode -> display.say("cause.mode", display.text(mode.name())))
                .orElse("");
    }

    /** The named part that is likeliest to fail next month. */
    List<Action> readiness() {
        return Stream.ofNullable(parts.result().review())
                .flatMap(review -> review.likelyFailures().stream())
                .filter(likely -> likely.chance() >= LIKELY)
                .flatMap(likely -> parts
                        .find(new ComponentId(likely.machine(), likely.component()))
                        .filter(part -> !AdviceWording.isManyParts(part))
                        .map(part -> Action.on(
                                LikeParts.alone(part),
                                display.say("cause.ready", display.name(part.id())),
                                display.say(
                                        parts.ranked().size() > 1 ? "cause.ready.detail" : "cause.ready.alone",
                                        display.quantities().chance(likely.chance()))))
                        .stream())
                .limit(1)
                .toList();
    }

    private String took(Losses losses, Loss loss) {
        LossWording words = new LossWording(display, losses);
        return Display.sentences(
                display.say(
                        loss.share() < 1 ? "cause.took" : "cause.took.all",
                        words.everything(loss),
                        words.span(),
                        display.share(loss.share()),
                        words.measure()),
                words.dominant(loss)
                        .map(amount -> display.say("cause.dominant", amount))
                        .orElse(""));
    }

    private static boolean inService(ComponentResult part) {
        return part.proposed().obstacle() != Obstacle.RETIRED;
    }

    private Optional<Losses> losses() {
        return Optional.ofNullable(parts.result().review()).map(Review::losses);
    }
}
