package andal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.plant.BadInputException;
import andal.plant.ComponentEntry;
import andal.plant.ComponentSetting;
import andal.plant.JobSettings;
import andal.testing.Plants;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobReaderTest {
    @Test
    void onlyTheFilesAreRequired() {
        JobSettings job = Plants.job("time-unit: days");
        assertThat(job.name()).isEqualTo("plant");
        assertThat(job.analysis().missionTime()).isEqualTo(30);
        assertThat(job.mail()).isNull();
    }

    @Test
    void namesStayAsTyped() {
        assertThat(Plants.job("components: [{machine: NO, component: 010, part-number: 1e3}]")
                        .components()
                        .get(0))
                .extracting(
                        ComponentEntry::machine,
                        ComponentEntry::component,
                        entry -> entry.settings().text(ComponentSetting.PART_NUMBER))
                .containsExactly("NO", "010", "1e3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        titel: x | line 2: titel is an unknown key. Did you mean "title"?
        defaults: {failure-cots: 1} | defaults.failure-cots is an unknown key. Did you mean "failure-cost"?
        defaults: {failure-cost: -1} | must be 0 or more
        defaults: {failure-cost: .nan} | must be a number
        defaults: {failure-cost: "1,5"} | must be a number
        defaults: {min-reliability: 90} | between 0 and 1
        defaults: {distribution: wiebull} | Did you mean "weibull"?
        observation: {end: 2024-02-30} | a date such as
        time-zone: Jakarta | a time zone such as
        schedule: "0 6 31 2 *" | five cron fields
        schedule: "0 0 6 1 * *" | five cron fields
        name: ../elsewhere | cannot be a folder
        title: [a, b] | must be a single value
        analysis: 5 | must be a section
        analysis: {significance: 0.1, significance: 0.2} | given twice
        input: {sheet: a} | input.files is required
        input: {files: [*.csv]} | in quotes
        systems: [{name: A, series: [B]}, {name: B, parallel: [a]}] | a cycle: A > B > A
        systems: [{name: A, at-least: 3, of: [x, y]}] | from 1 to 2
        systems: [{name: A, series: [x], parallel: [y]}] | exactly one of
        mail: {to: [a@example.com], from: b@example.com, password: x} | ANDAL_MAIL_PASSWORD
        mail: {to: ["a@example.com\\nBcc: c@example.com"], from: b@example.com} | one mail address
        title: [[[[[[[[[[[[[[[[[[[[[[[[[x]]]]]]]]]]]]]]]]]]]]]]]]] | YAML nesting limit
        """)
    void aMistakeNamesItsPlaceAndItsRemedy(String yaml, String message) {
        assertThatThrownBy(() -> Plants.job(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("plant.yml")
                .hasMessageContaining(message);
    }

    @Test
    void aFileSavedByNotepadIsRead() {
        for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
            assertThat(JobReader.parse(Path.of("a.yml"), "title: Kühler\r\ninput: {files: x}\r\n".getBytes(charset))
                            .title())
                    .isEqualTo("Kühler");
        }
    }

    /** Expected times follow crontab(5), and the calendar forms systemd.time(7). 1 January 2024 was a Monday. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 6 1 * * | 2024-02-01T06:00 | *-*-01 06:00:00",
                "*/20 9-10 * */6 * | 2024-07-01T09:00 | *-01,07-* 09,10:00,20,40:00",
                "30 2 15 * fri | 2024-02-02T02:30 | *-*-15 02:30:00;Fri *-*-* 02:30:00",
                "0 0 * * 0 | 2024-02-04T00:00 | Sun *-*-* 00:00:00"
            })
    void aScheduleMeansWhatItDoesInCron(String expression, LocalDateTime next, String onCalendar) {
        CronSchedule schedule = new CronSchedule(expression);
        assertThat(schedule.next(OffsetDateTime.parse("2024-01-31T23:00Z").toZonedDateTime())
                        .orElseThrow()
                        .toLocalDateTime())
                .isEqualTo(next);
        assertThat(String.join(";", schedule.onCalendar())).isEqualTo(onCalendar);
    }

    @ParameterizedTest
    @ValueSource(strings = {"title: %s", "title: '%s'", "title: |\n  %s", "# %s", "? %s", "report: {note: a %s}"})
    void aHugeValueIsRefusedByItsLengthWithoutBeingQuoted(String line) {
        for (String unit : List.of("9", "a b")) {
            byte[] job = ("input: {files: [a.csv]}\n" + line.formatted(unit.repeat(4_900_000 / unit.length())))
                    .getBytes(StandardCharsets.UTF_8);
            assertThatThrownBy(() -> JobReader.parse(Path.of("job.yml"), job))
                    .hasMessageMatching("job.yml, line [23]: over the length limit of 32,767 characters.{0,100}");
        }
    }
}
