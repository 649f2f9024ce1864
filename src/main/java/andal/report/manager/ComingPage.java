package andal.report.manager;

import andal.analysis.review.Forecast;
import andal.analysis.review.LikelyFailure;
import andal.analysis.review.Review;
import andal.planning.PlannedJob;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.ForecastWording;
import andal.report.wording.GridBuilder;
import andal.report.wording.JobTable;
import java.util.ArrayList;
import java.util.List;

/** The forecast with its track record, the budget, the jobs that fall due, and the parts likeliest to fail. */
record ComingPage(Catalogue parts, Review review, ChartStyle style, Economy economy) {
    private static final int JOBS = 10;
    private static final int LIKELY = 6;

    List<Block> blocks() {
        Display display = economy.display();
        Forecast forecast = parts.result().totals().forecast();
        List<PlannedJob> jobs = parts.result().plan().jobs();
        List<Block> blocks = new ArrayList<>(List.of(Block.chapter(display.say("section.coming"))));
        blocks.addAll(
                forecast == null
                        ? List.of(Block.paragraph(display.say("forecast.none")))
                        : new ForecastTable(display, forecast, review).blocks());
        List<Abreast.Part> charts = new ComingCharts(display, style, review).parts();
        if (!charts.isEmpty()) {
            blocks.add(new Block.Panel(new Abreast(style, charts), 130, 230));
        }
        if (forecast != null) {
            blocks.add(Block.note(new ForecastWording(display).trackRecord(review.trackRecord())));
        }
        blocks.addAll(
                new JobTable(display, parts, jobs).first(economy.rows(forecast == null ? 4 * JOBS : JOBS), false));
        if (jobs.isEmpty()) {
            blocks.add(Block.note(display.say("jobs.none")));
        }
        blocks.addAll(likely(economy.first(review.likelyFailures(), jobs.size() < JOBS ? 2 * LIKELY : LIKELY)));
        return blocks;
    }

    private List<Block> likely(List<LikelyFailure> failures) {
        Display display = economy.display();
        Display.Magnitude money = display.magnitude(failures.stream().map(LikelyFailure::costEach));
        return new GridBuilder<>(display, failures)
                .title(display.say("likely.title"))
                .words(
                        display.say("head.component"),
                        part -> display.label(new ComponentId(part.machine(), part.component())))
                .figures(display.say("head.fails-month"), part -> display.chance(part.chance()))
                .figures(display.say("head.expected-failures"), part -> display.number(part.failures(), 2))
                .figures(display.say("head.age", display.unit()), part -> display.number(part.age()))
                .figures(display.say("head.hours-each"), part -> display.number(part.hoursEach()))
                .figures(display.inMoney("head.cost-each", money), part -> display.amount(part.costEach(), null, money))
                .build();
    }
}
