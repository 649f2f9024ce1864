package andal.report;

import andal.analysis.result.PlantResult;
import andal.planning.PlannedJob;
import andal.plant.Checksum;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Names;
import biweekly.ICalDataType;
import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.stream.Collectors;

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
        ICalWriter writer = new ICalWriter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), ICalVersion.V2_0);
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
        LocalDate first = planned.dates().get(0);
        event.setDateStart(new DateStart(day(first)));
        // Exchange refuses an event without an end.
        event.setDateEnd(new DateEnd(day(first.plusDays(1))));
        event.setTransparency(Transparency.transparent());
        if (planned.dates().size() > 1) {
            repeat(event, planned.dates());
        }
        return event;
    }

    /**
     * Outlook takes no list of dates (MS-OXCICAL, RDATE), only a rule and the days left out of it. So the rule has the
     * longest step that meets every date, which is a single day where the interval is no whole number of days.
     */
    private static void repeat(VEvent event, List<LocalDate> dates) {
        LocalDate first = dates.get(0);
        int step = dates.stream()
                .mapToInt(date -> (int) first.until(date, ChronoUnit.DAYS))
                .reduce(
                        0,
                        (one, other) -> BigInteger.valueOf(one)
                                .gcd(BigInteger.valueOf(other))
                                .intValue());
        List<LocalDate> steps = first.datesUntil(dates.get(dates.size() - 1).plusDays(1), Period.ofDays(step))
                .toList();
        event.addExperimentalProperty("RRULE", "FREQ=DAILY;INTERVAL=" + step + ";COUNT=" + steps.size());
        if (steps.size() > dates.size()) {
            event.addExperimentalProperty(
                    "EXDATE",
                    ICalDataType.DATE,
                    steps.stream()
                            .filter(date -> !dates.contains(date))
                            .map(DateTimeFormatter.BASIC_ISO_DATE::format)
                            .collect(Collectors.joining(",")));
        }
    }

    private static ICalDate day(LocalDate date) {
        return new ICalDate(new DateTimeComponents(date.getYear(), date.getMonthValue(), date.getDayOfMonth()), false);
    }
}
