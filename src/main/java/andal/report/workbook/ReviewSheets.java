package andal.report.workbook;

import static andal.report.workbook.SheetBuilder.part;

import andal.analysis.result.PlantResult;
import andal.analysis.review.Budget;
import andal.analysis.review.ComingMonth;
import andal.analysis.review.FollowUp;
import andal.analysis.review.Forecast;
import andal.analysis.review.Indicators;
import andal.analysis.review.JackKnife;
import andal.analysis.review.LikelyFailure;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.analysis.review.Outlook;
import andal.analysis.review.Progress;
import andal.analysis.review.Review;
import andal.analysis.review.Scorecard;
import andal.analysis.review.TrackRecord;
import andal.forecast.Range;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.report.Display;
import andal.report.wording.Indicator;
import andal.report.wording.LossWording;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The workbook's sheets of what was observed, what is forecast, and what became of earlier forecasts and advice. */
record ReviewSheets(JobSettings job, Display display, Workbook workbook, PlantResult result, Review review) {
    private record Observation(
            String whose, String stretch, @Nullable YearMonth month, Indicators figures) {}

    private record Forecasted(ComponentId id, Forecast forecast) {}

    void write() throws IOException {
        indicators();
        losses();
        forecast();
        budget();
        trackRecord();
        followUp();
    }

    private void indicators() throws IOException {
        List<Observation> rows = new ArrayList<>();
        for (Scorecard card : Stream.concat(Stream.ofNullable(review.plant()), review.machines().stream())
                .toList()) {
            String whose = Objects.requireNonNullElse(card.machine(), display.say("total"));
            card.months().stream()
                    .filter(month -> month.month().isBefore(card.month()))
                    .forEach(month -> rows.add(
                            new Observation(whose, display.say("column.period"), month.month(), month.indicators())));
            rows.add(new Observation(whose, display.say("column.period"), card.month(), card.latest()));
            Optional.ofNullable(card.usual())
                    .ifPresent(usual -> rows.add(new Observation(
                            whose,
                            display.say("head.usual", display.counted("months", card.monthsCompared())),
                            null,
                            usual)));
        }
        SheetBuilder<Observation> sheet = this.<Observation>sheet()
                .text("machine", Observation::whose)
                .text("stretch", Observation::stretch)
                .date("period", row -> day(row.month()));
        for (Indicator indicator : Indicator.values()) {
            Function<Observation, @Nullable Object> value = row -> indicator.of(row.figures());
            if (indicator.isShare()) {
                sheet.share("indicator." + indicator.key(), value);
            } else {
                sheet.number("indicator." + indicator.key(), value);
            }
        }
        sheet.number("preventive-events", row -> row.figures().plannedJobs()).write(workbook, "indicators", rows);
        this.<Progress>sheet()
                .text("measure", row -> display.word("measure", row.measure()))
                .number("months", Progress::months)
                .number("recent", Progress::recent)
                .number("earlier", Progress::earlier)
                .share("change", Progress::change)
                .text("direction", row -> display.word("direction", row.direction()))
                .write(workbook, "progress", review.progress());
    }

    private void losses() throws IOException {
        Losses losses = review.losses();
        this.<Map.Entry<String, Loss>>sheet()
                .text("ranking", row -> display.say(row.getKey()))
                .component(row -> LossWording.id(row.getValue()))
                .number("members", row -> row.getValue().members())
                .number("failure-events", row -> row.getValue().failures())
                .number("observed-downtime", row -> row.getValue().downtimeHours())
                .money("indicator.cost", row -> row.getValue().cost())
                .share("share", row -> row.getValue().share())
                .share("cumulative", row -> row.getValue().cumulativeShare())
                .share("largest-share", row -> row.getValue().largestShare())
                .text(
                        "direction",
                        row -> display.word("direction", row.getValue().direction()))
                .number("stands-out", row -> row.getValue().standsOut())
                .date("from", row -> day(losses.from()))
                .date("to", row -> day(losses.to()))
                .write(
                        workbook,
                        "losses",
                        Stream.of(
                                        Map.entry("head.machines", losses.machines()),
                                        Map.entry("head.parts", losses.parts()),
                                        Map.entry("head.component", losses.components()))
                                .flatMap(list -> list.getValue().stream().map(loss -> Map.entry(list.getKey(), loss)))
                                .toList());
        JackKnife diagram = losses.jackKnife();
        if (diagram != null) {
            this.<JackKnife.Point>sheet()
                    .text("machine", JackKnife.Point::machine)
                    .text("component", JackKnife.Point::component)
                    .number("members", JackKnife.Point::members)
                    .number("failure-events", JackKnife.Point::failures)
                    .number("indicator.mttr", JackKnife.Point::meanHours)
                    .text("quadrant", point -> display.word("quadrant", point.quadrant()))
                    .number("legend.mean/failure-events", point -> diagram.failuresLimit())
                    .number("legend.mean/indicator.mttr", point -> diagram.hoursLimit())
                    .write(workbook, "jack-knife", diagram.points());
        }
    }

    private void forecast() throws IOException {
        SheetBuilder<Forecasted> sheet = this.<Forecasted>sheet().component(Forecasted::id);
        outlook(sheet, "head.next-month.existing/", row -> row.forecast().nextMonth());
        outlook(sheet, "head.next-year.existing/", row -> row.forecast().nextYear());
        outlook(
                sheet,
                "head.next-month.proposed/",
                part(row -> row.forecast().proposed(), Forecast.Proposed::nextMonth));
        outlook(sheet, "head.next-year.proposed/", part(row -> row.forecast().proposed(), Forecast.Proposed::nextYear));
        sheet.write(
                workbook,
                "forecast",
                Stream.concat(
                                Stream.ofNullable(result.totals().forecast())
                                        .map(total -> new Forecasted(new ComponentId(display.say("total"), ""), total)),
                                result.components().stream()
                                        .flatMap(component -> Stream.ofNullable(component.forecast())
                                                .map(forecast -> new Forecasted(component.id(), forecast))))
                        .toList());
        this.<LikelyFailure>sheet()
                .component(part -> new ComponentId(part.machine(), part.component()))
                .share("fails-month", LikelyFailure::chance)
                .number("indicator.failures", LikelyFailure::failures)
                .number("age", LikelyFailure::age)
                .number("failure-hours", LikelyFailure::hoursEach)
                .money("failure-cost", LikelyFailure::costEach)
                .write(workbook, "likely", review.likelyFailures());
    }

    private static <T> void outlook(SheetBuilder<T> sheet, String side, Function<T, @Nullable Outlook> of) {
        sheet.number(side + "indicator.failures", part(of, Outlook::failures))
                .number(side + "failures-low", part(of, Outlook::low))
                .number(side + "failures-high", part(of, Outlook::high))
                .number(side + "indicator.downtime", part(of, Outlook::downtimeHours))
                .number(side + "downtime-low", part(of, Outlook::downtimeLow))
                .number(side + "downtime-high", part(of, Outlook::downtimeHigh))
                .money(side + "indicator.cost", part(of, Outlook::cost))
                .money(side + "cost-low", part(of, Outlook::costLow))
                .money(side + "cost-high", part(of, Outlook::costHigh))
                .number(side + "planned-jobs", part(of, Outlook::plannedJobs));
    }

    private void budget() throws IOException {
        Budget budget = review.budget();
        if (budget != null) {
            SheetBuilder<Budget> sheet = sheet();
            lines(sheet, "head.last-year/", Budget::lastYear);
            lines(sheet, "existing/", Budget::existing);
            lines(sheet, "proposed/", Budget::proposed);
            sheet.write(workbook, "budget", List.of(budget));
        }
        SheetBuilder<ComingMonth> months = this.<ComingMonth>sheet().date("period", month -> day(month.month()));
        outlook(months, "existing/", ComingMonth::existing);
        lines(months, "existing/", ComingMonth::existingCost);
        outlook(months, "proposed/", ComingMonth::proposed);
        lines(months, "proposed/", ComingMonth::proposedCost);
        months.write(workbook, "coming", review.comingMonths());
    }

    private static <T> void lines(SheetBuilder<T> sheet, String side, Function<T, Budget.@Nullable Lines> of) {
        sheet.money(side + "budget-failures", part(of, Budget.Lines::failures))
                .money(side + "budget-planned", part(of, Budget.Lines::plannedJobs))
                .money(side + "budget-other", part(of, Budget.Lines::otherWork))
                .money(side + "budget-total", part(of, Budget.Lines::total));
    }

    private void trackRecord() throws IOException {
        TrackRecord record = review.trackRecord();
        if (record != null) {
            this.<TrackRecord.Replay>sheet()
                    .date("from", replay -> day(replay.from()))
                    .date("to", replay -> day(replay.to()))
                    .number("legend.forecast/indicator.failures", TrackRecord.Replay::failures)
                    .number("failures-low", TrackRecord.Replay::low)
                    .number("failures-high", TrackRecord.Replay::high)
                    .number("outcome", TrackRecord.Replay::outcome)
                    .number("new-parts", TrackRecord.Replay::ofNewParts)
                    .number("held", TrackRecord.Replay::held)
                    .write(
                            workbook,
                            "track",
                            Stream.concat(record.months().stream(), record.years().stream())
                                    .toList());
        }
    }

    private void followUp() throws IOException {
        Function<FollowUp.Item, FollowUp.@Nullable Effect> effect = FollowUp.Item::effect;
        Function<FollowUp.Item, @Nullable Range> avoided = part(effect, FollowUp.Effect::failuresAvoided);
        Function<FollowUp.Item, @Nullable Range> saving = part(effect, FollowUp.Effect::saving);
        this.<FollowUp.Item>sheet()
                .component(FollowUp.Item::id)
                .date("advised", item -> day(item.advice().period()))
                .text("policy", item -> display.word("policy", item.advice().policy()))
                .number("interval", item -> item.advice().interval())
                .money("saving", item -> item.advice().yearlySaving())
                .text("status", item -> display.word("status", item.status()))
                .date("since", FollowUp.Item::since)
                .number("months", part(effect, FollowUp.Effect::months))
                .number("follow.before/indicator.failures", part(effect, FollowUp.Effect::failuresBefore))
                .number("follow.expected/indicator.failures", part(effect, FollowUp.Effect::failuresExpected))
                .number("follow.after/indicator.failures", part(effect, FollowUp.Effect::failures))
                .number("follow.avoided/failures-low", part(avoided, Range::low))
                .number("follow.avoided/failures-high", part(avoided, Range::high))
                .money("follow.before/indicator.cost", part(effect, FollowUp.Effect::costBefore))
                .money("follow.expected/indicator.cost", part(effect, FollowUp.Effect::costExpected))
                .money("follow.after/indicator.cost", part(effect, FollowUp.Effect::cost))
                .money("follow.avoided/indicator.cost", part(saving, Range::expected))
                .money("follow.avoided/cost-low", part(saving, Range::low))
                .money("follow.avoided/cost-high", part(saving, Range::high))
                .write(workbook, "follow-up", review.followUp().items());
    }

    private static @Nullable LocalDate day(@Nullable YearMonth month) {
        return month == null ? null : month.atDay(1);
    }

    private <T> SheetBuilder<T> sheet() {
        return new SheetBuilder<>(job, display);
    }
}
