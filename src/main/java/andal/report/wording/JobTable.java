package andal.report.wording;

import andal.planning.PlannedJob;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import java.util.List;

/** The planned jobs, the soonest due first. */
public record JobTable(Display display, Catalogue parts, List<PlannedJob> jobs) {
    /** The month's chance by the life curve alone would stand against the forecast's, so it is shown only on request. */
    public List<Block> first(int rows, boolean withMonthsChance) {
        boolean dated = jobs.stream().anyMatch(job -> job.due() != null);
        return new GridBuilder<>(display, jobs)
                .limit(rows)
                .title(display.say(dated ? "jobs.title" : "jobs.undated"))
                .introduction(display.say(dated ? "jobs.introduction" : "jobs.undated.introduction"))
                .words(
                        display.say("head.component"),
                        job -> display.label(new ComponentId(job.machine(), job.component())))
                .words(display.say("head.task"), job -> display.word("job", job.task()))
                .figures(
                        display.say("head.every"),
                        Side.PROPOSED,
                        job -> display.every(
                                parts.get(new ComponentId(job.machine(), job.component()))
                                        .basis(),
                                job.interval()))
                .figures(display.say("head.due"), job -> display.date(job.due()))
                .words(display.say("head.status"), job -> job.overdue() ? display.say("overdue") : "")
                .figures(display.say("head.fails-before"), job -> display.chance(job.chanceOfFailureBeforeDue()))
                .figures(
                        display.say("head.fails-month"),
                        job -> display.chance(withMonthsChance ? job.chanceOfFailureNextMonth() : null))
                .build();
    }
}
