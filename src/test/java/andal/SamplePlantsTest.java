package andal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.archive.ArchiveFinder;
import andal.archive.Ledger;
import andal.store.Json;
import andal.testing.Command;
import andal.testing.Site;
import com.opencsv.CSVReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.apache.commons.lang3.StringUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.assertj.core.api.SoftAssertions;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Launches the whole job on every sample. Each row under cases/ names its source: the published study, SciPy or a rule. */
class SamplePlantsTest {
    @TempDir
    static Path output;

    private static Command run;

    @BeforeAll
    static void runEverySample() {
        run = Command.run("run", "jobs", "--output", output).succeeded();
    }

    static Stream<String> samples() throws IOException {
        try (Stream<Path> jobs = Files.list(Path.of("jobs"))) {
            return jobs.map(job -> job.getFileName().toString().replace(".yml", "")).sorted().toList().stream();
        }
    }

    /** The invented plant has a known truth in place of published values. */
    static Stream<String> studies() throws IOException {
        return samples().filter(sample -> !sample.equals("bottling-plant"));
    }

    private static Path archive(String sample) throws IOException {
        return ArchiveFinder.below(output.resolve(sample)).get(0);
    }

    private static JsonNode results(String sample) throws IOException {
        return Site.json(archive(sample).resolve("results.json"));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyExpectedValueHolds(String sample) throws Exception {
        JsonNode results = results(sample);
        SoftAssertions softly = new SoftAssertions();
        try (CSVReader csv =
                new CSVReader(Files.newBufferedReader(Path.of("src/test/resources/cases", sample + ".csv")))) {
            List<String[]> rows = csv.readAll();
            assertThat(rows).hasSizeGreaterThan(30);
            for (String[] row : rows.subList(1, rows.size())) {
                String actual = lookUp(results, row[0], row[1], row[2]);
                if (row[3].matches("-?\\d.*")) {
                    double expected = Double.parseDouble(row[3]);
                    softly.assertThat(Double.parseDouble(actual))
                            .as(String.join(" ", row))
                            .isCloseTo(expected, within(Math.abs(expected) * Double.parseDouble(row[4])));
                } else {
                    softly.assertThat(actual).as(String.join(" ", row)).isEqualTo(row[3]);
                }
            }
        }
        softly.assertAll();
    }

    private static String lookUp(JsonNode results, String machine, String component, String field) {
        if (field.startsWith("findings.")) {
            return Long.toString(results.get("findings")
                    .valueStream()
                    .filter(finding ->
                            field.equals("findings." + finding.get("code").asString()))
                    .count());
        }
        JsonNode entry = component.isEmpty()
                ? results.get("systems")
                        .valueStream()
                        .filter(system -> system.get("name").asString().equals(machine))
                        .findFirst()
                        .orElseThrow()
                : results.get("components")
                        .valueStream()
                        .filter(part -> part.get("machine").asString().equals(machine)
                                && part.get("component").asString().equals(component))
                        .findFirst()
                        .orElseThrow();
        JsonNode value = entry.at("/" + field.replace('.', '/'));
        return value.isNull() || value.isMissingNode() ? "null" : value.asString();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void thePdfIsWholeAndShowsNoPlaceholder(String sample) throws IOException {
        assertThat(Site.pdfText(archive(sample), 1, 999))
                .contains("Page 1 of", "Data quality", "Method and provenance")
                .doesNotContain("null", "NaN", "Infinity", "{0}", "□");
        try (PDDocument pdf =
                Loader.loadPDF(archive(sample).resolve("report.pdf").toFile())) {
            assertThat(new String(pdf.getDocumentCatalog().getMetadata().toByteArray(), StandardCharsets.UTF_8))
                    .containsPattern("pdfaid:part(>|=\")2")
                    .containsPattern("pdfaid:conformance(>|=\")B");
            for (var name : pdf.getPage(0).getResources().getFontNames()) {
                assertThat(pdf.getPage(0).getResources().getFont(name).isEmbedded())
                        .isTrue();
                assertThat(pdf.getPage(0)
                                .getResources()
                                .getFont(name)
                                .getFontDescriptor()
                                .getCIDSet())
                        .isNull();
            }
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children()).hasSizeGreaterThan(4);
        }
    }

    @Test
    void everyArchiveRecomputesFromItsOwnInputs() throws IOException {
        assertThat(Command.run("verify", output, "--recompute").succeeded().out())
                .contains("recomputed: " + samples().count() + ". Failed: 0");
    }

    @Test
    void theSummaryNamesThePdfAndNoFramework() throws IOException {
        assertThat(run.out())
                .contains(archive("grate-cooler").resolve("report.pdf").toString())
                .hasLineCount(4 * (int) samples().count());
        assertThat(run.out() + run.err()).doesNotContain("INFO", "Spring", "Flyway");
    }

    @Test
    void pageOneShowsTheFiguresOfTheResults() throws IOException {
        JsonNode results = results("electrolysis-monthly");
        JsonNode existing = results.at("/totals/existing");
        JsonNode proposed = results.at("/totals/proposed");
        JsonNode best = results.at("/advice/0");
        assertThat(Site.pdfText(archive("electrolysis-monthly"), 1, 1))
                .contains(
                        "October 1993, revision 1",
                        "the dates are constructed",
                        format(
                                "Availability %.1f%% %.1f%%",
                                100 * existing.get("availability").asDouble(),
                                100 * proposed.get("availability").asDouble()),
                        format(
                                "168 operating hours %.1f%% %.1f%%",
                                100 * existing.get("reliability").asDouble(),
                                100 * proposed.get("reliability").asDouble()),
                        format(
                                "Yearly cost IDR %.0f million IDR %.0f million",
                                existing.get("yearlyCost").asDouble() / 1e6,
                                proposed.get("yearlyCost").asDouble() / 1e6),
                        format(
                                "Yearly downtime %,d h %,d h",
                                Math.round(existing.get("yearlyDowntimeHours").asDouble() / 10) * 10,
                                Math.round(proposed.get("yearlyDowntimeHours").asDouble() / 10) * 10),
                        format(
                                "Replace the %s on ER1, ER2 and ER3 every 5 days (%.0f operating hours)",
                                best.get("likeName").asString(),
                                best.get("interval").asDouble()),
                        format(
                                "Expected saving: IDR %.1f million a year",
                                best.get("yearlySaving").asDouble() / 1e6));
    }

    /** The truth is in input/README.md. */
    @Test
    void theInventedPlantGetsTheAdviceThatItsTruthCallsFor() throws IOException {
        JsonNode results = results("bottling-plant");
        assertThat(results.get("advice")
                        .valueStream()
                        .map(advice -> advice.get("likeName").asString() + " "
                                + advice.get("kind").asString() + " "
                                + advice.get("members").size()))
                .contains(
                        "Drive belt start 4",
                        "Mechanical seal start 3",
                        "Valve diaphragm less-often 2",
                        "Level probe less-often 2");
        assertThat(lookUp(results, "Labeller 1", "Cutter blade", "proposed.verdict"))
                .isEqualTo("keep");
        assertThat(lookUp(results, "Labeller 1", "Glue roller", "proposed.obstacle"))
                .isEqualTo("setting");
        assertThat(lookUp(results, "Filler 1", "other", "proposed.obstacle")).isEqualTo("many-parts");
    }

    /** In the log, the star wheels' jobs are mostly "clean and adjust", and every job on a seal replaces it. */
    @Test
    void aTableSaysSoWhereItCountsJobsThatRenewNothing() throws IOException {
        String text = Site.pdfText(archive("bottling-plant"), 5, 99).replaceAll("\\s+", " ");
        assertThat(StringUtils.substringBetween(text, "Keep the planned work on the Star wheel", "For example"))
                .contains("including any that renew nothing");
        assertThat(StringUtils.substringBetween(text, "Replace the Mechanical seal on", "For example"))
                .contains("Planned jobs")
                .doesNotContain("renew nothing");
        assertThat(text).contains("(replace every year)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bottling-plant", "electrolysis", "electrolysis-monthly", "paper-dryer", "shot-blast"})
    void theProposalThePlanAndTheGroupedStopsGiveOneInterval(String sample) throws IOException {
        JsonNode results = results(sample);
        assertThat(results.at("/plan/jobs")).isNotEmpty();
        for (JsonNode job : results.at("/plan/jobs")) {
            if (job.get("task").asString().equals("replace")) {
                assertThat(job.get("interval").asString())
                        .isEqualTo(lookUp(
                                results,
                                job.get("machine").asString(),
                                job.get("component").asString(),
                                "proposed.interval"));
            }
        }
        for (JsonNode group : results.at("/plan/stopGroups")) {
            for (JsonNode member : group.get("members")) {
                assertThat(member.get("interval").asString())
                        .isEqualTo(lookUp(
                                results,
                                group.get("machine").asString(),
                                member.get("component").asString(),
                                "proposed.interval"));
            }
        }
    }

    @Test
    void theGratePlateIsLeftAloneWithTheReasonAndTheSafetyPartIsNot() throws IOException {
        assertThat(Site.pdfText(archive("grate-cooler"), 1, 1))
                .contains(
                        "Do not plan to replace the Grate Plate",
                        "stops the machine for 24.8 hours and a failure for 19.6 hours",
                        "Rotor of Grate Cooler affects safety")
                .doesNotContainPattern("Rotor[^.]*to failure");
    }

    @Test
    void componentsThatCannotBeFittedAppearWithTheReason() throws IOException {
        assertThat(Site.pdfText(archive("hard-fits"), 1, 999))
                .contains("It has no failures on record", "Only one failure", "All its failures came at an equal age");
    }

    @ParameterizedTest
    @ValueSource(strings = {"electrolysis", "electrolysis-monthly"})
    void groupedStopsCostAtMostThreePercentOverTheSeparateOptima(String sample) throws IOException {
        JsonNode results = results(sample);
        for (JsonNode group : results.at("/plan/stopGroups")) {
            double optima = results.get("components")
                    .valueStream()
                    .filter(part -> part.get("machine").equals(group.get("machine")))
                    .mapToDouble(part -> part.at("/policies/age/yearlyCost").asDouble())
                    .sum();
            // Unless a fit is pinned, the figures are averages, and no one fit's optimum can be set beside them.
            double separate = sample.equals("electrolysis")
                    ? optima
                    : group.get("yearlyBefore").asDouble();
            assertThat(group.get("yearlyAfter").asDouble())
                    .isBetween(sample.equals("electrolysis") ? optima : 0, 1.03 * separate);
            assertThat(group.get("members")
                            .valueStream()
                            .map(member -> member.get("multiple").asInt())
                            .distinct())
                    .hasSizeLessThanOrEqualTo(4)
                    .contains(1);
        }
        assertThat(results.at("/plan/stopGroups")
                        .valueStream()
                        .mapToInt(group -> group.get("members").size())
                        .sum())
                .isEqualTo(21);
    }

    @Test
    void anIndependentParserReadsTheCalendar() throws Exception {
        try (InputStream in =
                Files.newInputStream(archive("electrolysis-monthly").resolve("plan.ics"))) {
            Calendar calendar = new CalendarBuilder().build(in);
            List<VEvent> events = calendar.getComponents("VEVENT");
            assertThat(events.stream()
                            .map(event -> event.getRequiredProperty("UID").getValue())
                            .distinct())
                    .hasSize(21);
        }
    }

    @Test
    void theWorkbookHoldsRealNumbersAndDates() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                archive("electrolysis-monthly").resolve("results.xlsx").toFile())) {
            JsonNode results = results("electrolysis-monthly");
            List<Row> comparison =
                    workbook.findSheet("Comparison").orElseThrow().read();
            assertThat(comparison).hasSize(22);
            assertThat(comparison.get(0).getCellText(3)).isEqualTo("Saving (IDR a year)");
            assertThat(comparison.get(1).getCell(3).getType()).isEqualTo(CellType.NUMBER);
            assertThat(comparison.get(1).getCell(3).asNumber().doubleValue())
                    .isEqualTo(results.at("/components/0/proposed/yearlySaving").asDouble());
            assertThat(workbook.findSheet("Plan")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCell(4)
                            .asDate()
                            .toLocalDate())
                    .isEqualTo(results.at("/plan/jobs/0/due").asString());
        }
    }

    @Test
    void resultsReadBackToTheSameBytes() throws IOException {
        for (String sample : samples().toList()) {
            assertThat(Json.indented(Ledger.results(archive(sample))))
                    .isEqualTo(Files.readAllBytes(archive(sample).resolve("results.json")));
        }
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
