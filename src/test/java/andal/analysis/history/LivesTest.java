package andal.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.ComponentSetting;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.SourceRow;
import andal.testing.Plants;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected lives are counted by hand. A negative one is a suspension, and observation ends at midnight after 10 January. */
class LivesTest {
    private static final String HEAD = "machine,component,type,start,end,meter,cost\n";

    private static PlantHistory read(String settings, String... rows) {
        String log = Arrays.stream(rows)
                .map(row -> row.replaceAll("\\b(\\d\\d) (\\d\\d)\\b", "2024-01-$1 $2:00"))
                .collect(Collectors.joining("\n", HEAD, "\n"));
        return Plants.read(
                settings.contains("observation") ? settings : "observation: {end: 2024-01-10}\n" + settings,
                "log.csv",
                log);
    }

    private static List<Double> lives(PlantHistory plant, int component) {
        return plant.components().get(component).lives().stream()
                .map(life -> life.failed() ? life.duration() : -life.duration())
                .toList();
    }

    @Test
    void lifeRunsFromTheEndOfOneStopToTheStartOfTheNext() {
        PlantHistory plant = read(
                "",
                "M,a,failure,02 00,02 04",
                "M,a,preventive,04 04,04 06",
                "M,a,inspection,05 00,05 03",
                "M,a,failure,06 06,06 12",
                "M,a,ignore,07 00,07 01");
        assertThat(lives(plant, 0)).containsExactly(-48.0, 48.0, -108.0);
        assertThat(plant.components().get(0).observed())
                .isEqualTo(new Observed(2, 1, 10.0, null, 5.0, 2.0, null, null));
        assertThat(plant.components().get(0).lives().get(1).endedBy()).isEqualTo(new SourceRow("log.csv", 5));
    }

    @Test
    void theFirstLifeCountsOnlyFromAnInstallation() {
        assertThat(lives(read("defaults: {installed: 2024-01-01}", "M,a,failure,02 00,02 04"), 0))
                .containsExactly(24.0, -212.0);
        assertThat(lives(read("defaults: {installed: 2024-01-05}", "M,a,failure,02 00,02 04"), 0))
                .containsExactly(-68.0, -144.0);
        assertThat(lives(
                        read("defaults: {installed: 2024-01-05}", "M,a,failure,02 00,02 04", "M,a,failure,05 10,05 12"),
                        0))
                .containsExactly(78.0, -132.0);
    }

    @Test
    void anOverhaulRenewsEveryComponentOfItsMachineOnly() {
        PlantHistory plant = read(
                "",
                "M,a,failure,02 00,02 00",
                "M,b,failure,08 00,08 00",
                "N,a,failure,02 00,02 00",
                "M,,overhaul,04 00,05 00");
        assertThat(List.of(lives(plant, 0), lives(plant, 1), lives(plant, 2)))
                .containsExactly(List.of(-48.0, -144.0), List.of(72.0, -72.0), List.of(-216.0));
        assertThat(plant.components().get(0).observed().meanPreventiveHours()).isNull();
    }

    @Test
    void shutdownsStopTheClockOnceAndRenewNothing() {
        assertThat(lives(
                        read(
                                "",
                                "M,a,failure,02 00,02 00",
                                "M,,shutdown,03 00,04 00",
                                ",,shutdown,03 12,05 00",
                                "N,,shutdown,05 00,06 00",
                                "M,a,failure,07 00,07 00"),
                        0))
                .containsExactly(72.0, -96.0);
    }

    @Test
    void theRunningClockStopsForTheMachinesOtherComponents() {
        String[] rows = {"M,a,failure,02 00,02 00", "M,b,failure,03 00,03 10", "M,a,failure,04 00,04 00"};
        assertThat(lives(read("observation: {end: 2024-01-10, clock: running}", rows), 0))
                .containsExactly(38.0, -168.0);
        assertThat(lives(read("observation: {end: 2024-01-10, hours-per-week: 42}\ntime-unit: days", rows), 0))
                .containsExactly(0.5, -1.75);
    }

    @Test
    void metersReplaceTheClockUnlessTheyGoBackwards() {
        PlantHistory plant = read(
                "",
                "M,a,failure,02 00,02 00,1000",
                "M,a,failure,04 00,04 00,1017",
                "M,a,failure,06 00,06 00,5",
                "M,a,failure,09 00,09 00,");
        assertThat(lives(plant, 0)).containsExactly(17.0, 48.0, 72.0, -48.0);
        assertThat(plant.findings())
                .extracting(finding -> finding.code() + " " + finding.row())
                .containsExactly("METER_BACKWARDS 4");
    }

    @Test
    void overlappingStopsEndOneLifeAsAFailureAndKeepTheirOwnFigures() {
        PlantHistory plant = read(
                "",
                "M,a,failure,02 00,02 00",
                "M,a,preventive,04 00,04 04,,10",
                "M,a,failure,04 02,04 06,,5",
                "M,a,failure,04 06,04 07");
        assertThat(lives(plant, 0)).containsExactly(48.0, -161.0);
        assertThat(plant.findings())
                .extracting(finding -> finding.code() + " " + finding.severity())
                .containsExactly("OVERLAP INFO");
        assertThat(plant.components().get(0).observed())
                .isEqualTo(new Observed(2, 1, 5.0, 5.0, 2.5, 4.0, 5.0, 10.0, 4.0, 10.0));
    }

    @Test
    void laterEventsWaitAndAStopStillGoingOnLeavesNoSuspension() {
        PlantHistory plant = read("", "M,a,failure,02 00,02 00", "M,a,failure,10 00,12 00", "M,a,failure,15 00,15 01");
        assertThat(lives(plant, 0)).containsExactly(192.0);
        assertThat(plant.rows().read()).isEqualTo(2);
    }

    @Test
    void theJobsListOverridesTheDefaultsAndAnEntryWithoutAComponentIsAFinding() {
        PlantHistory plant = read(
                "defaults: {failure-cost: 1, preventive-cost: 2}\ncomponents: [{machine: m, component: ' A', failure-cost: 3}, {machine: M, failure-cost: 4}, {machine: M, component: z, fleet: f}]",
                "M,a,failure,02 00,02 00");
        assertThat(plant.components().get(0).settings().values())
                .isEqualTo(Map.of(ComponentSetting.FAILURE_COST, 3.0, ComponentSetting.PREVENTIVE_COST, 2.0));
        assertThat(plant.findings()).extracting(Finding::code).containsExactly(FindingCode.UNMATCHED_COMPONENT);
    }

    @ParameterizedTest
    @CsvSource({"10, 2", "1, 0"})
    void aSilentMonthIsAFindingOnlyWhereTheRateMakesItImplausible(int rowsAMonth, int findings) {
        String log = IntStream.of(1, 2, 4, 5)
                .boxed()
                .flatMap(month -> IntStream.rangeClosed(1, rowsAMonth)
                        .mapToObj(day -> LocalDate.of(2024, month, day).toString()))
                .collect(Collectors.joining("\n", "start\n", "\n"));
        assertThat(Plants.read("observation: {end: 2024-07-31}", "log.csv", log).findings())
                .hasSize(findings)
                .allMatch(finding -> finding.message().matches(".*(for 2024-03|from 2024-06 to 2024-07).*"));
    }

    @ParameterizedTest
    @CsvSource({"1 2 2 3 4, false", "9 7 5 3 1, false", "1 2 3 4, true", "1 3 2 4 5, true"})
    void sortedLifetimesHaveNoOrderInTime(String lives, boolean orderKnown) {
        PlantHistory plant = Plants.read("", "log.csv", "life\n" + lives.replace(' ', '\n'));
        assertThat(plant.components().get(0).orderKnown()).isEqualTo(orderKnown);
        assertThat(plant.findings()).hasSize(orderKnown ? 0 : 1);
    }

    @Property(seed = "10", tries = 60)
    void theOrderOfRowsChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = Stream.generate(() -> {
                    int day = 1 + random.nextInt(9);
                    return String.format(
                            Locale.ROOT,
                            "%s,%s,%s,0%d 0%d,0%d 1%d,,%d",
                            "Mm".charAt(random.nextInt(2)),
                            "ab".charAt(random.nextInt(2)),
                            List.of("failure", "failure", "preventive", "overhaul", "shutdown")
                                    .get(random.nextInt(5)),
                            day,
                            random.nextInt(3),
                            day,
                            random.nextInt(10),
                            random.nextInt(9));
                })
                .limit(25)
                .collect(Collectors.toCollection(ArrayList::new));
        Function<PlantHistory, List<Object>> essence =
                plant -> IntStream.range(0, plant.components().size())
                        .<Object>mapToObj(i -> List.of(
                                plant.components().get(i).id(),
                                lives(plant, i),
                                plant.components().get(i).observed(),
                                plant.rows()))
                        .toList();
        List<Object> before = essence.apply(read("", rows.toArray(String[]::new)));
        Collections.shuffle(rows, random);
        assertThat(essence.apply(read("", rows.toArray(String[]::new)))).isEqualTo(before);
    }
}
