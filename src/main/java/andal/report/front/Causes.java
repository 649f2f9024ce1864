package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Obstacle;
import andal.analysis.result.Verdict;
import andal.analysis.review.Direction;
import andal.analysis.review.JackKnife;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.analysis.review.Review;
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

/** The things to do where no interval helps: finding out why something fails, or why its repair is slow. */
record Causes(Display display, Catalogue parts) {
    private static final int NAMES = 3;
    private static final int LARGEST = 3;
    private static final int FEWEST_FAILURES = 2;

    /** What stands out beyond chance. */
    List<Instruction> signals() {
        return Stream.of(outlier(), machine(), worsening())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Instruction> outlier() {
        return Outlier.among(parts.result().fleets()).stream()
                .findFirst()
                .map(outlier -> outlier.instruction(display, parts));
    }

    private Optional<Instruction> worsening() {
        List<ComponentResult> worse = parts.ranked().stream()
                .filter(part -> part.investigate() && part.proposed().obstacle() != Obstacle.RETIRED)
                .sorted(Comparator.comparingDouble((ComponentResult part) ->
                                -Objects.requireNonNullElse(part.observed().failureCost(), 0.0))
                        .thenComparingDouble(part -> -Objects.requireNonNullElse(part.totalDowntimeHours(), 0.0))
                        .thenComparingInt(part -> -part.observed().failureEvents()))
                .toList();
        return worse.stream()
                .findFirst()
                .map(first -> new Instruction(
                        display.say("cause.worsening", LikeParts.alone(first).subject(display)),
                        Display.sentences(
                                display.say(
                                        "cause.worsening.detail",
                                        display.counted(
                                                "failures", first.observed().failureEvents())),
                                worse.size() == 1
                                        ? ""
                                        : display.say(
                                                "cause.also",
                                                display.some(
                                                        worse.stream()
                                                                .skip(1)
                                                                .map(part -> LikeParts.alone(part)
                                                                        .subject(display))
                                                                .toList(),
                                                        NAMES - 1)))));
    }

    private Optional<Instruction> machine() {
        return losses().flatMap(losses -> losses.machines().stream()
                .filter(Loss::standsOut)
                .findFirst()
                .map(worst -> new Instruction(
                        display.say("cause.machine", display.text(worst.machine())),
                        Display.sentences(
                                took(losses, worst),
                                parts.worstPart(worst)
                                        .map(part -> display.say("cause.chiefly", display.text(part)))
                                        .orElse("")))));
    }

    /** The largest losses that no change of plan deals with. */
    List<Instruction> largest() {
        return losses().stream()
                .flatMap(losses -> new LossWording(display, losses)
                        .ranking().stream()
                                .filter(loss -> loss.failures() >= FEWEST_FAILURES)
                                .flatMap(
                                        loss -> parts
                                                .behind(loss)
                                                .filter(this::isOpen)
                                                .map(kind -> largest(losses, loss, kind))
                                                .stream()))
                .limit(LARGEST)
                .toList();
    }

    private boolean isOpen(LikeParts kind) {
        AdviceWording words = new AdviceWording(display, parts);
        return kind.members().stream()
                .noneMatch(member -> member.proposed().verdict() == Verdict.CHANGE
                        || AdviceWording.isManyParts(member)
                        || member.proposed().obstacle() == Obstacle.RETIRED
                        || !words.safetyTasks(member).isEmpty());
    }

    private Instruction largest(Losses losses, Loss loss, LikeParts kind) {
        JackKnife diagram = losses.jackKnife();
        Optional<JackKnife.Point> slow = Stream.ofNullable(diagram)
                .flatMap(known -> known.points().stream())
                .filter(point -> point.quadrant() == JackKnife.Quadrant.ACUTE
                        && point.component().equals(loss.component())
                        && point.failures() == loss.failures()
                        && diagram != null
                        && point.meanHours() >= 1.5 * diagram.hoursLimit())
                .findFirst();
        String subject = kind.subject(display);
        if (slow.isPresent() && diagram != null) {
            return new Instruction(
                    display.say("cause.slow", subject),
                    Display.sentences(
                            display.say(
                                    "cause.slow.detail",
                                    display.quantities().hours(slow.get().meanHours()),
                                    display.quantities().hours(diagram.hoursLimit())),
                            took(losses, loss)));
        }
        boolean settled = kind.members().size() == 1 && kind.first().proposed().verdict() == Verdict.KEEP;
        return new Instruction(
                display.say("cause.largest", subject),
                Display.sentences(
                        took(losses, loss),
                        loss.direction() == Direction.WORSE ? display.say("cause.rising") : "",
                        commonestMode(kind),
                        settled ? kind.first().proposed().reason() : ""));
    }

    private String commonestMode(LikeParts kind) {
        return ModeTally.of(kind.members()).stream()
                .findFirst()
                .filter(mode -> mode.failures() >= FEWEST_FAILURES)
                .map(mode -> display.say("cause.mode", display.text(mode.name())))
                .orElse("");
    }

    private String took(Losses losses, Loss loss) {
        LossWording words = new LossWording(display, losses);
        return display.say(
                "cause.took", words.everything(loss), words.span(), display.share(loss.share()), words.measure());
    }

    private Optional<Losses> losses() {
        return Optional.ofNullable(parts.result().review()).map(Review::losses);
    }
}
