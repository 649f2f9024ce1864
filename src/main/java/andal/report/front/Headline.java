package andal.report.front;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.analysis.review.Direction;
import andal.analysis.review.FollowUp;
import andal.analysis.review.Indicators;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.analysis.review.Progress;
import andal.analysis.review.Review;
import andal.analysis.review.Scorecard;
import andal.plant.Quantities;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import andal.report.wording.LossWording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one thing that a manager should know: what a change would save, or else what failures take and where. */
record Headline(Display display, Catalogue parts) {
    /** A saving under this share of the yearly figure does not open the report. */
    private static final double MATERIAL = 0.03;
    /** A part is named where it has this many times an even share of the losses. */
    private static final double CONCENTRATED = 1.4;

    private static final double NOTABLE_SHARE = 0.1;

    String write() {
        PlantResult result = parts.result();
        if (result.components().isEmpty()) {
            return display.say("headline.nothing");
        }
        Review review = result.review();
        String silence =
                Doubts.dataAreMissing(result) ? display.say("headline.no-data", display.month(result.period())) : "";
        if (review == null || review.losses().failures() == 0) {
            return Display.sentences(silence, advice());
        }
        String opening = silence.isEmpty() ? badMonth(review) : silence;
        if (isMaterial()) {
            return opening.isEmpty()
                    ? Display.sentences(
                            advice(), move(review).isPresent() ? progress(review) : badMachine(review.losses()))
                    : Display.sentences(opening, advice());
        }
        return Display.sentences(opening.isEmpty() ? saved(review.followUp()) : opening, losses(review), advice());
    }

    /** Whether the changes together save enough to open the report. */
    boolean isMaterial() {
        PlantTotals totals = parts.result().totals();
        Double cost = totals.existing().yearlyCost() == null
                ? null
                : rise(totals.existing().yearlyCost(), totals.proposed().yearlyCost());
        double hours =
                rise(totals.existing().yearlyDowntimeHours(), totals.proposed().yearlyDowntimeHours());
        return totals.change() > 0
                && (parts.weight(cost, hours) >= MATERIAL || (hours != 0 && parts.weight(null, hours) >= MATERIAL));
    }

    private String badMonth(Review review) {
        Scorecard plant = review.plant();
        Indicators usual = plant == null ? null : plant.usual();
        return plant == null || usual == null || plant.againstUsual() != Direction.WORSE
                ? ""
                : display.say(
                        "headline.bad-month",
                        display.month(plant.month()),
                        display.counted("failures", Math.round(plant.latest().failures())),
                        display.about(usual.failures()));
    }

    /** Only a saving that chance does not explain. */
    private String saved(FollowUp followUp) {
        return Optional.ofNullable(followUp.effect())
                .filter(effect -> effect.direction() == Direction.BETTER)
                .map(FollowUp.Effect::saving)
                .map(saving -> display.say(
                        "headline.saved",
                        display.quantities().money(saving.expected()),
                        display.span(saving.low(), saving.high())))
                .orElse("");
    }

    private String badMachine(Losses losses) {
        return losses.machines().stream()
                .findFirst()
                .filter(worst -> worst.standsOut() && worst.share() >= NOTABLE_SHARE)
                .map(worst -> display.say(
                        "headline.bad-machine",
                        display.machine(worst.machine()),
                        display.share(worst.share()),
                        new LossWording(display, losses).measure()))
                .orElse("");
    }

    /** Only a move that chance does not explain. */
    private static Optional<Progress> move(Review review) {
        return review.progress().stream()
                .filter(progress -> progress.change() != null
                        && (progress.direction() == Direction.BETTER || progress.direction() == Direction.WORSE))
                .min(Comparator.comparing(
                        progress -> progress.measure() != review.losses().measure()));
    }

    private String progress(Review review) {
        return move(review)
                .map(progress -> display.say(
                        "headline.progress." + progress.measure().key(), upOrDown(progress), progress.months()))
                .orElse("");
    }

    private String upOrDown(Progress progress) {
        double change = Objects.requireNonNull(progress.change());
        return display.say(change > 0 ? "headline.up" : "headline.down", display.share(Math.abs(change)));
    }

    private String losses(Review review) {
        Losses losses = review.losses();
        LossWording words = new LossWording(display, losses);
        Optional<Progress> alike = review.progress().stream()
                .filter(progress -> progress.measure() == losses.measure() && progress.months() == words.months())
                .findFirst();
        boolean inline = alike.isPresent() && alike.equals(move(review));
        boolean steady = alike.isPresent()
                && alike.get().direction() == Direction.STEADY
                && move(review).isEmpty();
        String trend = inline
                ? display.say("headline.against", upOrDown(alike.orElseThrow()))
                : steady ? display.say("headline.steady") : "";
        return Display.sentences(
                display.say(
                        "headline.losses."
                                + (words.stopped().isPresent()
                                        ? "overlapping"
                                        : losses.measure().key()),
                        words.total(),
                        words.span(),
                        trend,
                        culprit(losses, words),
                        words.stopped().orElse("")),
                inline || parts.result().totals().change() > 0 ? "" : progress(review),
                losses.from() == null ? worsening() : "");
    }

    /** Without months to compare, a component's own trend is the news. */
    private String worsening() {
        return parts.ranked().stream()
                .filter(ComponentResult::investigate)
                .findFirst()
                .map(part ->
                        display.say("headline.worsening", LikeParts.alone(part).subject(display)))
                .orElse("");
    }

    /** The part that takes most, or else the machine, unless the losses are spread evenly. */
    private String culprit(Losses losses, LossWording words) {
        List<Loss> ranking = words.ranking();
        Optional<String> part = ranking.stream()
                .filter(loss -> parts.behind(loss)
                        .filter(kind -> !AdviceWording.isManyParts(kind.first()))
                        .isPresent())
                .findFirst()
                .filter(loss -> loss.standsOut() || isConcentrated(loss, ranking.size()))
                .map(loss -> display.say(
                        words.dominant(loss).isPresent() ? "headline.culprit.once" : "headline.culprit",
                        loss.members() > 1 || losses.machines().size() == 1
                                ? display.say("the", display.text(loss.component()))
                                : parts.behind(loss).orElseThrow().subject(display),
                        display.share(loss.share())));
        return part.or(() -> losses.machines().stream()
                        .findFirst()
                        .filter(loss ->
                                isConcentrated(loss, losses.machinesWithFailures()) && loss.share() >= NOTABLE_SHARE)
                        .map(loss -> display.say(
                                "headline.culprit", display.machine(loss.machine()), display.share(loss.share()))))
                .orElse("");
    }

    private static boolean isConcentrated(Loss loss, int among) {
        return among > 1 && loss.share() >= CONCENTRATED / among;
    }

    private String advice() {
        PlantTotals totals = parts.result().totals();
        if (totals.change() > 0) {
            return change(totals);
        }
        List<ComponentResult> waiting =
                parts.ranked().stream().filter(AdviceWording::waitsForSettings).toList();
        if (!waiting.isEmpty()) {
            return display.say(
                    "headline.settings",
                    new AdviceWording(display, parts).scope(waiting.size()),
                    new AdviceWording(display, parts)
                            .settings(waiting.stream().flatMap(part -> part.proposed().missingSettings().stream())));
        }
        long mixed = parts.ranked().stream().filter(AdviceWording::isManyParts).count();
        if (mixed == parts.ranked().size()) {
            return display.say("headline.many-parts");
        }
        if (totals.keep() == mixed) {
            return display.say(
                    parts.ranked().stream().anyMatch(AdviceWording::isTooEarly)
                            ? "headline.undecided"
                            : "headline.no-model");
        }
        return display.say(totals.undecided() == 0 ? "headline.keep" : "headline.mixed");
    }

    private String change(PlantTotals totals) {
        Quantities quantities = display.quantities();
        AdviceWording words = new AdviceWording(display, parts);
        List<String> effects = new ArrayList<>();
        double cost = rise(totals.existing().yearlyCost(), totals.proposed().yearlyCost());
        double hours =
                rise(totals.existing().yearlyDowntimeHours(), totals.proposed().yearlyDowntimeHours());
        if (cost != 0) {
            effects.add(display.say(
                    cost < 0 ? "effect.saves" : "effect.costs",
                    quantities.money(Math.abs(cost)),
                    words.range(totals.yearlySavingRange())));
        }
        if (hours != 0
                && (cost == 0
                        || Math.abs(hours)
                                >= MATERIAL
                                        * Objects.requireNonNull(
                                                totals.existing().yearlyDowntimeHours()))) {
            effects.add(display.say(
                    hours < 0 ? "effect.less-downtime" : "effect.more-downtime",
                    quantities.hours(Math.abs(hours)),
                    cost != 0 || hours > 0 ? "" : words.range(totals.yearlyHoursSavedRange())));
        }
        if (effects.isEmpty()) {
            Instruction first = words.change(parts.changes().get(0));
            return Display.sentences(first.lead(), first.detail());
        }
        return display.say(
                isMaterial() ? "headline.change" : "headline.change.minor",
                words.scope(totals.change()),
                quantities.list(effects));
    }

    private static double rise(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? 0 : after - before;
    }
}
