package andal.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.benchmark.OrdinaryPlant;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Life;
import andal.testing.Plants;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which time counts, and the doubts that only the stops show. The period is December 2024, and days are counted by hand. */
class ObservationTest {
    private static final String DAYS = "time-unit: days\n";
    private static final String END = DAYS + "observation: {end: 2024-12-31}\n";
    private static final String HEAD = "date,machine,component,type\n";

    private static String every(int days, String first, int count, String rest) {
        return rows(count, i -> LocalDate.parse(first).plusDays((long) days * i) + "," + rest);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static List<Finding> doubts(PlantHistory plant) {
        return plant.findings().stream().filter(Finding::onPageOne).toList();
    }

    private static Life last(ComponentHistory part) {
        return part.lives().get(part.lives().size() - 1);
    }

    @Test
    void timeForWhichNoDataHaveArrivedIsNoTimeWithoutFailures() {
        PlantHistory plant = Plants.read(DAYS, "log.csv", HEAD + every(10, "2024-09-01", 6, "Fan,Belt,failure"));
        ComponentHistory belt = plant.components().get(0);
        assertThat(plant.dataEnd()).isEqualTo(Instant.parse("2024-11-01T00:00:00Z"));
        assertThat(last(belt).duration()).isEqualTo(11);
        assertThat(Objects.requireNonNull(belt.service()).age()).isEqualTo(72);
        assertThat(plant.months()).hasSize(2);
        assertThat(doubts(plant)).singleElement().asString().contains("No data have arrived for 2024-12");
    }

    @Test
    void aLaterRowAnEmptyFileOrTheJobShowsThatTheMonthWasQuiet() {
        String log = HEAD + every(10, "2024-10-01", 6, "Fan,Belt,failure");
        for (PlantHistory plant : List.of(
                Plants.read(DAYS, "log.csv", log + "2025-01-05,Fan,Belt,failure\n"),
                Plants.read(DAYS, "2024-11.csv", log, "2024-12.csv", HEAD),
                Plants.read(END, "log.csv", log))) {
            assertThat(last(plant.components().get(0)).duration()).isEqualTo(42);
            assertThat(doubts(plant)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"2024-12-20, ignore", "2025-01-20, ignore", "2052-10-20, failure"})
    void anOrderForTheFutureOrAMistypedYearDoesNotShowThat(String day, String type) {
        String log = HEAD + every(10, "2024-09-01", 6, "Fan,Belt,failure") + day + ",Fan,Belt," + type;
        assertThat(Plants.read(DAYS, "log.csv", log).dataEnd()).isEqualTo(Instant.parse("2024-11-01T00:00:00Z"));
    }

    @Test
    void aDenseLogThatStopsInMidMonthEndsThere() {
        PlantHistory plant = Plants.read(DAYS, "log.csv", HEAD + every(1, "2024-11-01", 40, "Fan,Belt,failure"));
        assertThat(plant.dataEnd()).isEqualTo(Instant.parse("2024-12-11T00:00:00Z"));
        assertThat(doubts(plant)).singleElement().asString().contains("the rest of 2024-12");
    }

    @Test
    void aQuietMonthIsUsualInASparseLog() {
        PlantHistory plant = Plants.read(DAYS, "log.csv", HEAD + every(100, "2024-01-10", 4, "Fan,Belt,failure"));
        assertThat(last(plant.components().get(0)).duration()).isEqualTo(57);
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void aMachineThatHasOnlyANumberIsCalledAMachineInADoubt() {
        String log = HEAD + every(30, "2019-01-01", 10, "16,,failure") + every(60, "2019-02-01", 36, "17,,failure");
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .singleElement()
                .asString()
                .contains("Machine 16 has had no row since 2019-09-28");
    }

    @Test
    void aSilentMachineIsNamedAndItsRetirementEndsItsObservation() {
        String log = HEAD
                + every(30, "2019-01-01", 10, "Old crane,,failure")
                + every(60, "2019-02-01", 36, "New crane,,failure");
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .singleElement()
                .asString()
                .contains("Old crane has had no row since 2019-09-28", "retired");
        PlantHistory plant =
                Plants.read(END + "components: [{machine: Old crane, retired: 2019-10-07}]", "log.csv", log);
        ComponentHistory crane = plant.components().get(1);
        assertThat(plant.findings()).isEmpty();
        assertThat(last(crane)).isEqualTo(new Life(10, false, null));
        assertThat(crane.retired()).isTrue();
        assertThat(crane.service()).isNull();
    }

    @Test
    void rowsAfterARetirementCountButEndNoLife() {
        PlantHistory plant = Plants.read(
                END + "defaults: {retired: 2024-12-14}", "log.csv", HEAD + every(10, "2024-12-01", 3, "Fan,,failure"));
        assertThat(plant.components().get(0).lives()).extracting(Life::duration).containsExactly(10.0, 4.0);
        assertThat(plant.components().get(0).observed().failureEvents()).isEqualTo(3);
        assertThat(plant.findings()).extracting(Finding::code).containsExactly(FindingCode.AFTER_RETIREMENT);
    }

    @Test
    void aPartThatFailsRarelyIsObservedAsLongAsItsMachine() {
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                HEAD
                        + every(30, "2020-01-01", 61, "Fan,Belt,failure")
                        + every(30, "2020-01-11", 2, "Fan,Shaft,failure"));
        ComponentHistory shaft = plant.components().get(1);
        assertThat(shaft.leadIn()).isEqualTo(new LeadIn(10, true, null));
        assertThat(last(shaft).duration()).isEqualTo(1787);
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void aComponentThatFallsSilentByItselfIsNamedButGoesOnAgeing() {
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                HEAD
                        + every(30, "2020-01-01", 61, "Fan,Belt,failure")
                        + every(10, "2020-01-11", 9, "Fan,Seal,failure"));
        assertThat(doubts(plant)).singleElement().asString().contains("Fan / Seal has had no row since 2020-03-31");
        assertThat(last(plant.components().get(1)).duration()).isEqualTo(1737);
    }

    @Test
    void aMachineThatJoinsTheLogLateHasNoYearsWithoutFailures() {
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                HEAD
                        + every(30, "2020-01-01", 61, "Fan,Belt,failure")
                        + every(10, "2024-09-01", 12, "Mill,Belt,failure"));
        assertThat(plant.components().get(1).leadIn()).isNull();
        assertThat(Objects.requireNonNull(plant.components().get(1).timeline()).length())
                .isEqualTo(122);
    }

    @ParameterizedTest
    @CsvSource({
        "'observation: {end: 2024-12-31, start: 2024-01-01}', ''",
        "'observation: {end: 2024-12-31}', ', logged-from: 2024-01-01'"
    })
    void aPartInstalledBeforeTheLogEntersItAtItsAge(String observation, String own) {
        PlantHistory plant = Plants.read(
                DAYS + observation + "\ndefaults: {installed: 2020-01-01" + own + "}",
                "log.csv",
                HEAD + every(30, "2024-01-11", 12, "Fan,Belt,failure"));
        List<Life> lives = plant.components().get(0).lives();
        assertThat(List.of(
                        lives.get(0).entry(),
                        lives.get(0).duration(),
                        lives.get(1).entry()))
                .containsExactly(1461.0, 1471.0, 0.0);
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void anInstallationLongBeforeTheLogRaisesTheQuestion() {
        PlantHistory plant = Plants.read(
                END + "defaults: {installed: 2020-01-01}",
                "log.csv",
                HEAD + every(30, "2024-01-11", 12, "Fan,Belt,failure"));
        assertThat(plant.components().get(0).lives().get(0).entry()).isZero();
        assertThat(doubts(plant)).singleElement().asString().contains("observation.start: 2024-01-01");
    }

    @Test
    void replacementsFromBeforeTheFileOfFailuresOnlyGiveAges() {
        PlantHistory plant = Plants.read(
                END,
                "failures.csv",
                HEAD + every(10, "2024-01-11", 35, "Fan,Belt,failure"),
                "swaps.csv",
                HEAD
                        + "2022-01-01,Fan,Belt,preventive\n2023-01-01,Fan,Belt,preventive\n2024-06-01,Fan,Belt,preventive\n");
        Life first = plant.components().get(0).lives().get(0);
        assertThat(List.of(first.entry(), first.duration())).containsExactly(365.0, 375.0);
        assertThat(plant.components().get(0).observed().preventiveEvents()).isEqualTo(3);
    }

    @Test
    void anEarlierFileWithoutFailuresMayBeAGoodYear() {
        PlantHistory plant = Plants.read(
                END,
                "2023.csv",
                HEAD + every(40, "2023-01-01", 9, "Fan,Belt,preventive"),
                "2024.csv",
                HEAD + every(10, "2024-01-11", 35, "Fan,Belt,failure"));
        assertThat(plant.components().get(0).lives().stream()
                        .mapToDouble(Life::exposure)
                        .sum())
                .isEqualTo(731);
        assertThat(doubts(plant)).singleElement().asString().contains("observation.start: 2024-01-01");
    }

    @Test
    void aMonthWhoseExportNeverCameIsNoTimeWithoutFailures() {
        String before = every(3, "2024-10-01", 11, "Fan,Belt,failure");
        String after = every(3, "2024-12-02", 10, "Fan,Belt,failure");
        PlantHistory lacking = Plants.read(DAYS, "10.csv", HEAD + before, "12.csv", HEAD + after);
        assertThat(lacking.components().get(0).lives().get(10).duration()).isEqualTo(2);
        assertThat(doubts(lacking)).singleElement().asString().contains("no rows for 2024-11", "not counted");

        PlantHistory quiet = Plants.read(DAYS, "10.csv", HEAD + before, "11.csv", HEAD, "12.csv", HEAD + after);
        assertThat(quiet.components().get(0).lives().get(10).duration()).isEqualTo(32);
        assertThat(quiet.findings()).isEmpty();

        PlantHistory spanned = Plants.read(DAYS, "log.csv", HEAD + before + after);
        assertThat(spanned.components().get(0).lives().get(10).duration()).isEqualTo(32);
        assertThat(doubts(spanned)).singleElement().asString().contains("no rows for 2024-11", "overstated");
    }

    @Test
    void aLogThatThinsOutHasOneDoubtAndNoSilentMachines() {
        String log = HEAD + every(2, "2023-01-01", 180, "Fan,Belt,failure")
                + "2024-03-05,Mill,Belt,failure\n2024-12-20,Mill,Belt,failure\n";
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .singleElement()
                .asString()
                .contains("from 2024-04 to 2024-11", "like that: 2", "observation.end: 2023-12-31");
    }

    @Test
    void aFewRowsFarApartShowNoMissingMonths() {
        PlantHistory plant = Plants.read(
                END,
                "03.csv",
                HEAD + "2024-03-01,Fan,Belt,failure\n",
                "12.csv",
                HEAD + "2024-12-06,Fan,Belt,failure\n");
        assertThat(plant.components().get(0).lives().get(0).duration()).isEqualTo(280);
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void oneLifeOfMinutesAmongLivesOfMonthsRaisesTheDoubt() {
        String log = "start,machine,downtime (h)\n2024-01-05 09:10,Mixer,1\n"
                + rows(7, i -> LocalDate.of(2024, 1, 5).plusDays(58L * i) + " 08:00,Mixer,1");
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .singleElement()
                .asString()
                .contains("observation.merge-gap: 10 min");
    }

    @Test
    void aSilenceThatASparseLogHasHadBeforeIsQuiet() {
        PlantHistory plant = Plants.read(DAYS, "log.csv", HEAD + every(45, "2024-01-25", 7, "Fan,Belt,failure"));
        assertThat(plant.dataEnd()).isEqualTo(Instant.parse("2024-11-01T00:00:00Z"));
        plant = Plants.read(
                DAYS,
                "log.csv",
                HEAD + "2023-10-01,Fan,Belt,failure\n" + every(20, "2024-01-25", 16, "Fan,Belt,failure"));
        assertThat(last(plant.components().get(0)).duration()).isEqualTo(42);
        assertThat(plant.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2024-12-31, true", "2025-01-01, false"})
    void aComponentOfATableOfLivesCanRetire(String day, boolean retired) {
        ComponentHistory belt = Plants.read("defaults: {retired: " + day + "}", "lives.csv", "life\n70\n20\n50\n")
                .components()
                .get(0);
        assertThat(belt.retired()).isEqualTo(retired);
        assertThat(belt.lives()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "8, true"})
    void aMachineIsTheRestOfItselfOnlyBesideMoreThanAStrayComponent(int named, boolean mixed) {
        String log = HEAD
                + every(30, "2024-01-01", 12, "Pump,,failure")
                + every(30, "2024-05-05", named, "Pump,Guard,failure");
        assertThat(Plants.read(END, "log.csv", log).components().get(1).mixed()).isEqualTo(mixed);
    }

    @Test
    void rowsOfOneRepairRaiseADoubtThatTheMergeGapSettles() {
        String log = "machine,start,end\n"
                + rows(4, i -> """
                    Mixer,DAY 08:00,DAY 09:00
                    Mixer,DAY 09:15,DAY 10:15
                    Mixer,DAY 10:30,DAY 11:30""".replace(
                        "DAY", LocalDate.of(2024, 11, 1).plusDays(18L * i).toString()));
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .singleElement()
                .asString()
                .contains(": 8.", "observation.merge-gap: 15 min");
        PlantHistory joined = Plants.read("observation: {end: 2024-12-31, merge-gap: 15 min}", "log.csv", log);
        assertThat(joined.components().get(0).observed())
                .isEqualTo(new Observed(4, 0, 12.0, null, 3.0, null, null, null));
        assertThat(joined.components().get(0).lives().get(0).duration()).isEqualTo(18 * 24 - 3.5);
        assertThat(doubts(joined)).isEmpty();
        assertThat(doubts(Plants.read("observation: {end: 2024-12-31, merge-gap: 0}", "log.csv", log)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"30, PT30M", "30 min, PT30M", "1.5h, PT1H30M", "2 days, PT48H"})
    void aMergeGapHasAUnit(String typed, Duration gap) {
        assertThat(Plants.job("observation: {merge-gap: " + typed + "}")
                        .observation()
                        .mergeGap())
                .isEqualTo(gap);
    }

    @ParameterizedTest
    @CsvSource({"merge-gap: soon", "merge-gap: -5", "merge-gap: 40 d", "'start: 2025-01-01, end: 2024-01-01'"})
    void anImpossibleObservationIsRefused(String setting) {
        assertThatThrownBy(() -> Plants.job("observation: {" + setting + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("observation." + setting.substring(0, 5));
    }

    @Test
    void stopsThatSwallowEachOtherPutTheirUnitInDoubt() {
        String log = "Date,Machine,Duration\n"
                + rows(
                        18,
                        i -> LocalDate.of(2024, 11, 8).plusDays(3L * i) + ",Coater,"
                                + List.of(97, 241, 93).get(i % 3));
        PlantHistory plant = Plants.read(END, "log.csv", log);
        assertThat(plant.findings()).singleElement().asString().contains("input.duration-unit");
        PlantHistory inMinutes = Plants.read(END + "input: {files: [log.csv], duration-unit: minutes}", "log.csv", log);
        assertThat(inMinutes.components().get(0).observed().failureEvents()).isEqualTo(18);
        assertThat(inMinutes.findings()).isEmpty();
    }

    @Test
    void stopsThatFillTheCalendarLookLikeAnOrdersAge() {
        String log = "Machine,Start,End\n"
                + rows(
                        10,
                        i -> "Still," + LocalDate.of(2024, 3, 1).plusDays(30L * i) + " 08:00,"
                                + LocalDate.of(2024, 3, 29).plusDays(30L * i) + " 08:00");
        assertThat(doubts(Plants.read(END, "log.csv", log)))
                .extracting(Finding::code)
                .containsExactly(FindingCode.ORDER_AGE);
        assertThat(doubts(Plants.read(END + "input: {files: [log.csv], elapsed: downtime}", "log.csv", log)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25, 1", "25, 2", "25, 3", "250, 1"})
    void aSoundPlantRaisesNoDoubt(int kinds, long seed) {
        assertThat(doubts(OrdinaryPlant.of(kinds, seed).history())).isEmpty();
    }

    @Test
    void manyOverlapsAreOneFinding() {
        String log = "machine,start,downtime (h)\n"
                + rows(
                        40,
                        i -> "Fan," + LocalDate.of(2024, 9, 1).plusDays(6L * (i / 2)) + " 0" + (7 + i % 2) + ":00,3");
        assertThat(Plants.read(END, "log.csv", log).findings())
                .singleElement()
                .asString()
                .contains("20 rows start");
    }

    @ParameterizedTest
    @CsvSource({
        "'Drive belt snapped;Lamp dead;Fuse blown;Door latch loose', true",
        "'Belt snapped;belt torn;new belt fitted;Drive belt worn', false",
        "'Pump seal leaking;Pump bearing noisy;Pump coupling broken;Pump impeller worn', true",
        "'called Budi;waited for crane;vendor attended;after rain', false",
        "'Seal leaking;Leak at gland;Replaced seal;Water on floor', false",
        "'Seal leaking;Seal faces cracked;O-ring and seal changed;Replaced seal', false",
        "'leaking;noisy;seized;vibration', false"
    })
    void aMachineWhoseTextNamesManyPartsIsMixed(String texts, boolean mixed) {
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                "date,machine,description\n"
                        + rows(
                                12,
                                i -> LocalDate.of(2024, 1 + i, 9) + ",Packer,"
                                        + List.of(texts.split(";")).get(i % 4)));
        assertThat(plant.components().get(0).mixed()).isEqualTo(mixed);
        assertThat(doubts(plant)).hasSize(mixed ? 1 : 0);
    }

    /** The machines are worked through in batches, and a hundred make several. Each has one overlap, so the count is known. */
    @Test
    void aDoubtCountsTheRowsOfAllMachinesTogether() {
        String log = "machine,component,start,end\n"
                + rows(
                        100,
                        i -> "M" + i + ",Belt,2024-12-02 08:00,2024-12-02 12:00\nM" + i
                                + ",Belt,2024-12-02 10:00,2024-12-02 13:00");
        PlantHistory plant = Plants.read(END, "log.csv", log);
        assertThat(plant.components())
                .hasSize(100)
                .allMatch(part -> part.observed().failureEvents() == 1);
        assertThat(plant.findings())
                .filteredOn(finding -> finding.code() == FindingCode.OVERLAP)
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.row()).isEqualTo(3),
                        finding -> assertThat(finding.message()).contains("100"));
    }
}
