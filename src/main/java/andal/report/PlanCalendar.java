package andal.report;

import andal.analysis.result.PlantResult;
import andal.planning.PlannedJob;
import andal.plant.Checksum;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Names;
import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.RecurrenceDates;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Date;

/**
 * The coming three months as iCalendar. Each recurring job is one all-day event with its further dates, under an id that
 * never changes, so importing next month's file moves the event and leaves no stale copy.
 */
public final class PlanCalendar {
    private static final YearMonth ORIGIN = YearMonth.of(1900, 1);
    private static final int REVISIONS_A_MONTH = 1000;

    private PlanCalendar() {}

    /** Leaves the stream open. */
    public static void write(JobSettings job, PlantResult result, int revision, OutputStream out) throws IOException {
        Display display = new Display(job);
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Andal//Maintenance plan//EN");
        calendar.setMethod("PUBLISH");
        for (PlannedJob planned : result.plan().jobs()) {
            if (!planned.dates().isEmpty()) {
                VEvent event = event(job, display, planned);
                event.setDateTimeStamp(Date.from(job.observationEnd(result.period())));
                event.setSequence(
                        (int) ORIGIN.until(result.period(), ChronoUnit.MONTHS) * REVISIONS_A_MONTH + revision);
                calendar.addEvent(event);
            }
        }
        ICalWriter writer = new ICalWriter(out, ICalVersion.V2_0);
        writer.write(calendar);
        writer.flush();
    }

    private static VEvent event(JobSettings job, Display display, PlannedJob planned) {
        VEvent event = new VEvent();
        event.setUid(Checksum.of(String.join(
                                "\n",
                                job.name(),
                                Names.key(planned.machine()),
                                Names.key(planned.component()),
                                planned.task().key()))
                        .substring(0, 32)
                + "@andal");
        event.setSummary(display.word("job", planned.task()) + ": "
                + display.label(new ComponentId(planned.machine(), planned.component())));
        event.setDescription(display.say(
                        "calendar.description", display.quantities().operatingTime(planned.interval()), job.title())
                + (planned.overdue() ? " " + display.say("calendar.overdue", display.date(planned.due())) : ""));
        event.setDateStart(new biweekly.property.DateStart(day(planned.dates().get(0))));
        if (planned.dates().size() > 1) {
            RecurrenceDates later = new RecurrenceDates();
            planned.dates().stream().skip(1).map(PlanCalendar::day).forEach(later.getDates()::add);
            event.addRecurrenceDates(later);
        }
        return event;
    }

    private static ICalDate day(LocalDate date) {
        return new ICalDate(new DateTimeComponents(date.getYear(), date.getMonthValue(), date.getDayOfMonth()), false);
    }
}
