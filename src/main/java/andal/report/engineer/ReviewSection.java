package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.analysis.review.Progress;
import andal.analysis.review.Review;
import andal.analysis.review.Scorecard;
import andal.analysis.review.TrackRecord;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.wording.ForecastWording;
import andal.report.wording.GridBuilder;
import andal.report.wording.Indicator;
import andal.report.wording.ModesTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The review in full: every indicator of the plant and its machines, what is getting worse, and the replayed years. */
record ReviewSection(ReportContent content, Display display, ChartStyle style) {
    private static final int MOST_MACHINES = 15;
    private static final int MOST_LISTED = 15;

    List<Block> blocks() {
        Review review = content.result().review();
        Scorecard plant = review == null ? null : review.plant();
        List<Block> parts = new ArrayList<>();
        if (review != null && plant != null) {
            parts.addAll(plant(review, plant));
            parts.addAll(machines(review.machines(), plant));
            Optional.ofNullable(review.trackRecord()).ifPresent(record -> parts.addAll(years(record)));
        }
        // Without a jack-knife diagram, the page of the losses has room for them.
        if (review != null && review.losses().jackKnife() != null) {
            parts.addAll(new ModesTable(display, style, content.result().components()).countsOnly());
        }
        parts.addAll(worsening());
        if (!parts.isEmpty()) {
            parts.add(0, Block.section(display.say("section.indicators")));
        }
        return parts;
    }

    private List<Block> plant(Review review, Scorecard plant) {
        Display.Magnitude money =
                display.magnitude(Stream.of(plant.latest(), plant.usual()).map(Indicator.COST::of));
        int months = review.progress().stream()
                .mapToInt(Progress::months)
                .findFirst()
                .orElse(0);
        return new GridBuilder<>(display, Indicator.shownBy(plant))
                .introduction(display.say("indicators.introduction"))
                .words(display.say("head.indicator"), indicator -> indicator.label(display, money))
                .words(display.say("head.meaning"), indicator -> display.word("meaning", indicator))
                .figures(display.month(plant.month()), indicator -> indicator.show(display, plant.latest(), money))
                .figures(
                        display.say("head.usual", display.counted("months", plant.monthsCompared())),
                        indicator -> indicator.show(display, plant.usual(), money))
                .figures(
                        display.say("head.recent", months),
                        indicator -> indicator.show(display, review.recent(), money))
                .figures(
                        display.say("head.earlier", months),
                        indicator -> indicator.show(display, review.earlier(), money))
                .build();
    }

    private List<Block> machines(List<Scorecard> machines, Scorecard plant) {
        if (machines.size() < 2 || Indicator.shownBy(plant).isEmpty()) {
            return List.of();
        }
        Display.Magnitude money =
                display.magnitude(machines.stream().map(card -> card.latest().cost()));
        GridBuilder<Scorecard> table = new GridBuilder<>(display, machines)
                .limit(MOST_MACHINES)
                .title(display.say("machines.title", display.month(plant.month())))
                .introduction(display.say("machines.introduction"))
                .words(
                        display.say("head.machine"),
                        card -> display.machine(Objects.requireNonNullElse(card.machine(), "")));
        for (Indicator indicator : Indicator.shownBy(plant)) {
            table.figures(
                    indicator.label(display, money),
                    card -> indicator.show(display, card.latest(), money)
                            + (indicator.of(card.usual()) == null
                                    ? ""
                                    : "\n(" + indicator.show(display, card.usual(), money) + ")"));
        }
        return table.build();
    }

    private List<Block> years(TrackRecord record) {
        ForecastWording words = new ForecastWording(display);
        Double coverage = record.componentCoverage();
        Double ratio = record.devianceRatio();
        return new GridBuilder<>(display, record.years())
                .title(display.say("track.years"))
                .introduction(display.say("track.years.introduction"))
                .words(
                        display.say("head.months"),
                        year -> display.say("bounds", display.month(year.from()), display.month(year.to())))
                .figures(display.say("legend.forecast"), year -> display.about(year.failures()))
                .figures(display.say("legend.range"), year -> words.counts(year.low(), year.high()))
                .figures(display.say("legend.came"), year -> display.count(year.outcome()))
                .figures(
                        display.say("head.new-parts"),
                        year -> year.ofNewParts() == 0 ? Display.DASH : display.count(year.ofNewParts()))
                .words(display.say("head.status"), year -> display.say(year.held() ? "track.held" : "legend.missed"))
                .note((coverage == null ? "" : display.say("track.coverage", display.share(coverage)))
                        + (ratio == null ? "" : " " + display.say("track.deviance", display.number(ratio, 2))))
                .build();
    }

    private List<Block> worsening() {
        return new GridBuilder<>(
                        display,
                        content.result().byImportance().stream()
                                .filter(ComponentResult::investigate)
                                .toList())
                .limit(MOST_LISTED)
                .title(display.say("worsening.title"))
                .introduction(display.say(
                        "worsening.introduction",
                        display.quantities().percent(content.job().analysis().significance())))
                .words(display.say("head.component"), component -> display.label(component.id()))
                .figures(display.say("head.failures"), component -> display.count(component.failures()))
                .figures(
                        display.say("head.trend-test"),
                        component -> display.test(component.trend().decidingTest()))
                .figures(
                        display.say("head.shape"),
                        component -> display.number(
                                component.powerLaw() == null
                                        ? null
                                        : component.powerLaw().shape()))
                .words(
                        display.say("head.verdict"),
                        component ->
                                display.word("verdict", component.proposed().verdict()))
                .build();
    }
}
