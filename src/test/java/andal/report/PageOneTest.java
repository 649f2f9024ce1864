package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.Verdict;
import andal.planning.PlannedJob;
import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageOneTest {
    private static List<String> leads(PageOne page) {
        return page.actions().stream().map(Instruction::lead).toList();
    }

    @Test
    void likeAdviceIsGivenOnceWithThePlansIntervalItsRangeAndItsEvidence() {
        ReportContent content = InventedLog.conveyors().report(InventedLog.COSTS);
        PageOne page = InventedLog.pageOne(content);
        List<PlannedJob> jobs = content.result().plan().jobs();
        assertThat(jobs)
                .hasSize(8)
                .extracting(PlannedJob::interval)
                .containsOnly(jobs.get(0).interval());
        assertThat(page.actions().get(0).lead())
                .startsWith("Replace the drive belt on 8 conveyors every ")
                .contains(String.format(
                        Locale.ENGLISH, "%,.0f operating hours", jobs.get(0).interval()));
        assertThat(page.actions().get(0).detail())
                .containsPattern("a year \\([\\d,]+ to [\\d,]+\\).*failures of 8 like parts");
        assertThat(page.headline())
                .containsPattern(
                        "^Changing the plan for 8 of the 16 components is expected to save EUR [\\d,]+ a year \\(");
        assertThat(leads(page)).filteredOn(lead -> lead.startsWith("Replace")).hasSize(1);
        assertThat(page.otherActions()).startsWith("No change for the other 8 components");
    }

    @Test
    void whereOnlyASettingIsMissingTheHeadlineNamesItAndAnActionGivesTheBreakEven() {
        PageOne page = InventedLog.pageOne(
                InventedLog.conveyors().report("defaults: {objective: cost, preventive-cost: 100}"));
        assertThat(page.headline()).contains("waits only for failure-cost").doesNotContainIgnoringCase("too early");
        assertThat(page.actions().get(0).lead()).isEqualTo("Give failure-cost for the drive belt on 8 conveyors.");
        assertThat(page.actions().get(0).detail())
                .containsPattern("worth replacing every .* if a failure costs over [\\d.]+ times a planned job");
    }

    @Test
    void withNothingToChangeThePageSaysWhereTheLossesAreAndWhatNextYearBrings() {
        ReportContent content = new InventedLog()
                .failing("Press", "sensor", 0.9, 10, "")
                .failing("Press", "valve", 0.9, 90, "")
                .failing("Press", "hose", 0.9, 90, "")
                .report("defaults: {preventive-hours: 4}");
        PageOne page = InventedLog.pageOne(content);
        assertThat(page.headline()).startsWith("Failures took").contains("the sensor accounts for");
        assertThat(leads(page).get(0)).isEqualTo("Find the cause of the failures of the sensor of Press.");
        assertThat(leads(page)).noneMatch(lead -> lead.startsWith("Do not") || lead.startsWith("Keep"));
        assertThat(page.figures().get(0).proposed())
                .isEqualTo(Long.toString(Math.round(
                        content.result().totals().forecast().nextYear().failures())));
        assertThat(page.glance().indicators())
                .allSatisfy(tile -> assertThat(tile.series()).hasSize(13));
    }

    @Test
    void oneBadMachineGetsACauseFoundBesideTheChanges() {
        PageOne page = InventedLog.pageOne(InventedLog.conveyors()
                .failing("Conveyor 9", "sensor", 1, 12, "")
                .report(InventedLog.COSTS));
        assertThat(leads(page))
                .filteredOn(lead -> lead.contains("Conveyor 9"))
                .containsExactly("Find the cause of the many failures of the sensor of Conveyor 9.");
        assertThat(page.glance().worst().get(0).bars().get(0))
                .matches(bar -> bar.name().equals("Conveyor 9") && bar.marked());
    }

    @Test
    void aPartWithPlannedJobsIsNeverSaidToRunToFailure() {
        ReportContent content = new InventedLog()
                .failing("Fan", "bearing", 0.9, 30, "")
                .serviced("Fan", "bearing", 100, 130, 610, 1000)
                .failing("Fan", "switch", 0.9, 30, "")
                .report("defaults: {preventive-cost: 100, failure-cost: 110}");
        Catalogue parts = new Catalogue(content.result());
        AdviceWording words = new AdviceWording(new Display(content.job()), parts);
        Function<String, String> said = name -> {
            ComponentResult part = parts.get(new ComponentId("Fan", name));
            return words.existingPlan(part) + " "
                    + (part.proposed().verdict() == Verdict.CHANGE
                            ? words.change(Catalogue.changeOf(part))
                            : words.standing(LikeParts.alone(part)));
        };
        assertThat(said.apply("bearing")).startsWith("Irregular jobs").doesNotContain("to failure");
        assertThat(said.apply("switch")).contains("keep running it to failure");
    }

    @Test
    void aMonthWithoutDataOpensTheHeadlineAndIsTheFirstThingToDo() {
        String log = IntStream.range(0, 90)
                .mapToObj(i -> "P,Seal," + LocalDate.of(2024, 1, 1).plusDays(3L * i + i % 2) + "\n")
                .collect(Collectors.joining("", "machine,component,start\n", ""));
        PageOne page = InventedLog.pageOne(InventedLog.report("observation: {hours-per-week: 168}", log, List.of()));
        assertThat(page.headline()).startsWith("No data have arrived for December 2024.");
        assertThat(leads(page).get(0)).startsWith("Export the log of December 2024");
        assertThat(page.glance().caption()).startsWith("Observed in September 2024");
    }

    /** Rows of 2024, every so many days from 1 January at eight. */
    private static String rows(int days, int count, String rest) {
        return IntStream.range(0, count)
                .mapToObj(i -> LocalDate.of(2024, 1, 1).plusDays((long) days * i) + " 08:00," + rest + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void theHeadlineCountsStopsThatOverlapOnce() {
        // Three parts stand together for 600 of every 720 hours.
        String log = "start,machine,component,downtime_hours\n" + rows(30, 12, "Kiln,Fan,600")
                + rows(30, 12, "Kiln,Seal,600") + rows(30, 12, "Kiln,Tyre,600") + "2024-12-30 08:00,Kiln,Fan,10\n";
        PageOne page = InventedLog.pageOne(InventedLog.report("", log, List.of()));

        assertThat(page.headline())
                .startsWith(
                        "Failures took 7,210 hours of downtime in the 12 months to December 2024. Added up one by one,"
                                + " their repairs come to 21,600 hours");
        assertThat(page.figures().get(1).existing()).isEqualTo("8,780 h");
    }

    @Test
    void aLossThatIsMostlyOneFailureSaysSoAndAMachineOfDigitsIsCalledOne() {
        String log = "start,machine,component,cost\n" + rows(30, 13, "8 133,Boom,100") + rows(31, 12, "8 133,Hose,100")
                + rows(32, 12, "8 134,Lamp,100") + "2024-06-15 08:00,8 133,Boom,9000\n";
        PageOne page = InventedLog.pageOne(InventedLog.report("defaults: {preventive-cost: 5000}", log, List.of()));

        assertThat(page.headline())
                .contains("the Boom of Machine 8\u00a0133 accounts for 81%, mostly through one failure.");
        assertThat(page.actions())
                .filteredOn(action -> action.detail().contains("One failure makes up 9,000 of that."))
                .hasSize(1);
    }

    @Test
    void aSettingThatPromisesNoSavingIsNotAskedForBesideBetterThingsToDo() {
        PageOne page = InventedLog.pageOne(
                new InventedLog().failing("Press", "sensor", 0.6, 10, "").report(""));

        assertThat(page.headline()).contains("waits only for preventive-hours");
        assertThat(leads(page)).isNotEmpty().noneMatch(lead -> lead.startsWith("Give"));
        assertThat(page.actions()).noneMatch(action -> action.detail().matches(".*(100% of|likelier).*"));
    }

    @Test
    void everyKindOfDoubtIsQuotedBeforeAnyIsQuotedTwice() {
        Finding[] doubts = Stream.concat(
                        IntStream.range(10, 22)
                                .mapToObj(month ->
                                        Finding.general(FindingCode.CHANGED_MONTHS, "Month " + month + " changed.")),
                        Stream.of(Finding.general(FindingCode.MIXED_CURRENCIES, "40 rows are in USD.")))
                .toArray(Finding[]::new);
        assertThat(InventedLog.pageOne(new InventedLog()
                                .failing("P", "Seal", 1, 10, "")
                                .report("", doubts))
                        .warnings())
                .contains("40 rows are in USD.", "Month 21 changed.")
                .last()
                .asString()
                .contains("Reported months that changed (9)");
    }

    @Test
    void theResultsOfReleaseOneStillGiveAPage() {
        ReportContent content = InventedLog.conveyors().report(InventedLog.COSTS);
        PlantResult now = content.result();
        PlantResult old = new PlantResult(
                now.format(),
                now.job(),
                now.period(),
                now.timeUnit(),
                now.currency(),
                now.missionTime(),
                now.totals(),
                now.components(),
                now.systems(),
                now.priorities(),
                now.plan(),
                now.months(),
                now.rows(),
                now.findings());
        PageOne page = PageOne.of(content.job(), old, content.edition());
        assertThat(leads(page)).hasSize(5).first().asString().startsWith("Replace the drive belt of Conveyor ");
        assertThat(page.figures()).extracting(PageOne.Comparison::label).contains("Yearly cost");
    }
}
