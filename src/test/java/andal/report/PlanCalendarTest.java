package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Site;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** iCal4j reads and expands the calendar; the limits on its form are those of MS-OXCICAL, 2.1.3.1.1.20 and 2.1.3.2.2. */
class PlanCalendarTest {
    private static LocalDate day(String text) {
        return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
    }

    private static List<String> days(VEvent event) {
        LocalDate first = day(event.getRequiredProperty("DTSTART").getValue());
        assertThat(day(event.getRequiredProperty("DTEND").getValue())).isEqualTo(first.plusDays(1));
        assertThat(event.getProperties("RDATE")).isEmpty();
        List<LocalDate> days = new ArrayList<>(List.of(first));
        event.getProperty("RRULE").ifPresent(rule -> {
            assertThat(rule.getValue()).matches("FREQ=DAILY(;COUNT=\\d{1,3}|;INTERVAL=\\d+){1,2}");
            days.clear();
            days.addAll(new Recur<LocalDate>(rule.getValue()).getDates(first, first, first.plusYears(1)));
        });
        event.getProperties("EXDATE").stream()
                .flatMap(left -> Stream.of(left.getValue().split(",")))
                .forEach(left -> assertThat(days.remove(day(left))).isTrue());
        return days.stream().map(LocalDate::toString).toList();
    }

    @Test
    void eachJobIsOneEventThatFallsOnExactlyItsPlannedDays(@TempDir Path folder) throws IOException, ParserException {
        StringBuilder log = new StringBuilder("machine,component,start,end\n");
        for (int life : new int[] {3, 11, 26, 55, 130}) {
            log.append(Stream.iterate(0, i -> i + 1)
                    .limit(25)
                    .map(i -> LocalDate.of(2024, 3, 30).minusDays((long) i * life + i * i % 3 * life / 5))
                    .map(date -> "P" + life + ",Seal," + date + " 08:00," + date + " 10:00\n")
                    .collect(Collectors.joining()));
        }
        log.append("Odd,Belt,2024-03-28 08:00,2024-03-28 10:00\n");
        Site site = new Site(folder)
                .job(Site.JOB + "defaults: {preventive-cost: 1, failure-cost: 20}\n"
                        + "components: [{machine: Odd, existing-policy: age, existing-interval: 250}]")
                .write("logs/log.csv", log.toString());
        site.run().succeeded();
        List<List<String>> planned = site.results("2024-03/r1")
                .at("/plan/jobs")
                .valueStream()
                .map(job ->
                        job.get("dates").valueStream().map(JsonNode::asString).toList())
                .filter(dates -> !dates.isEmpty())
                .toList();
        try (InputStream in = Files.newInputStream(site.archive("2024-03/r1/plan.ics"))) {
            List<VEvent> events = new CalendarBuilder().build(in).getComponents("VEVENT");
            assertThat(events.stream().map(PlanCalendarTest::days)).containsExactlyElementsOf(planned);
            assertThat(events)
                    .anyMatch(event -> event.getRequiredProperty("DESCRIPTION")
                            .getValue()
                            .contains("Every 1,848 operating hours"));
            assertThat(events)
                    .anyMatch(event -> event.getProperty("EXDATE").isPresent())
                    .anyMatch(event -> event.getProperty("RRULE").isEmpty());
        }
    }
}
