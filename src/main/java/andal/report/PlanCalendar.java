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
import biweekly.component.ICalComponent;
import biweekly.component.RawComponent;
import biweekly.io.text.ICalWriter;
import biweekly.property.Description;
import biweekly.property.Sequence;
import biweekly.property.Summary;
import biweekly.property.Transparency;
import biweekly.property.Uid;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The coming three months as iCalendar. Each recurring job is one all-day event with its further dates, under an id that
 * never changes, so importing next month's file moves the event and leaves no stale copy.
 */
public final class PlanCalendar {
    private static final YearMonth ORIGIN = YearMonth.of(1900, 1);
    private static final int REVISIONS_A_MONTH = 1000;
    private static final DateTimeFormatter UTC_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private PlanCalendar() {}

    /** Leaves the stream open. */
    public static void write(JobSettings job, PlantResult result, int revision, OutputStream out) throws IOException {
        Display display = new Display(job);
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Andal//Maintenance plan//EN");
        calendar.setMethod("PUBLISH");
        String stamp = UTC_TIME.format(job.observationEnd(result.period()));
        int sequence = (int) ORIGIN.until(result.period(), ChronoUnit.MONTHS) * REVISIONS_A_MONTH + revision;
        for (PlannedJob planned : result.plan().jobs()) {
            if (!planned.dates().isEmpty()) {
                ICalComponent event = event(job, display, planned);
                event.addExperimentalProperty("DTSTAMP", stamp);
                event.addProperty(new Sequence(sequence));
                calendar.addComponent(event);
            }
        }
        ICalWriter writer = new ICalWriter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), ICalVersion.V2_0);
        writer.write(calendar);
        writer.flush();
    }

    /** Not a {@code VEvent}, which draws a random id and builds a date format for each of its dates. */
    private static ICalComponent event(JobSettings job, Display display, PlannedJob planned) {
        ICalComponent event = new RawComponent("VEVENT");
        String identity = String.join(
                "\n",
                job.name(),
                Names.key(planned.machine()),
                Names.key(planned.component()),
                planned.task().key());
        event.addProperty(new Uid(Checksum.of(identity).substring(0, 32) + "@andal"));
        event.addProperty(new Summary(display.word("job", planned.task()) + ": "
                + display.label(new ComponentId(planned.machine(), planned.component()))));
        event.addProperty(new Description(display.say(
                        "calendar.description", display.quantities().operatingTime(planned.interval()), job.title())
                + (planned.overdue() ? " " + display.say("calendar.overdue", display.date(planned.due())) : "")));
        LocalDate first = planned.dates().get(0);
        addDays(event, "DTSTART", Stream.of(first));
        // Exchange refuses an event without an end.
        addDays(event, "DTEND", Stream.of(first.plusDays(1)));
        event.addProperty(Transparency.transparent());
        if (planned.dates().size() > 1) {
            repeat(event, planned.dates());
        }
        return event;
    }

    /**
     * Outlook takes no list of dates (MS-OXCICAL, RDATE), only a rule and the days left out of it. So the rule has the
     * longest step that meets every date, which is a single day where the interval is no whole number of days.
     */
    private static void repeat(ICalComponent event, List<LocalDate> dates) {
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
            addDays(event, "EXDATE", steps.stream().filter(date -> !dates.contains(date)));
        }
    }

    private static void addDays(ICalComponent event, String property, Stream<LocalDate> days) {
        event.addExperimentalProperty(
                property,
                ICalDataType.DATE,
                days.map(DateTimeFormatter.BASIC_ISO_DATE::format).collect(Collectors.joining(",")));
    }
}
