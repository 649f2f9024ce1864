package andal.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.RowFate;
import andal.ingest.SourceFile;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.plant.Life;
import andal.plant.RowCounts;
import andal.plant.Severity;
import andal.testing.Plants;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Nothing in a row is lost or moved. Expected sums are taken as the rows are written, or by hand. */
class ConservationTest {
    private static final String END = "observation: {end: 2024-12-31}";
    private static final String RULES =
            "phrase,component,action\nbelt,Belt,\nseal,Seal,\ngrease,,service\nreset,,service\n";
    private static final List<EventType> TYPES = List.of(
            EventType.FAILURE,
            EventType.FAILURE,
            EventType.PREVENTIVE,
            EventType.PREVENTIVE,
            EventType.INSPECTION,
            EventType.OVERHAUL,
            EventType.SHUTDOWN);

    private static PlantInput input(JobSettings job, String log, @Nullable String rules) {
        return PlantInput.of(
                job,
                YearMonth.of(2024, 12),
                new LogReader(job).read(List.of(file("log.csv", log)), (source, name) -> null),
                null,
                null,
                rules == null ? null : file("parts.csv", rules));
    }

    private static SourceFile file(String name, String text) {
        return SourceFile.inMemory(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "12", tries = 80)
    void everyHourAndEveryCostStaysUnderItsOwnType(@ForAll long seed) {
        Random random = new Random(seed);
        boolean dateOnly = random.nextBoolean();
        Map<EventType, double[]> written = new EnumMap<>(EventType.class);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            EventType type = any(random, TYPES);
            LocalDateTime start = LocalDateTime.of(2024, 12, 1, 0, 0).plusHours(4L * random.nextInt(150));
            double hours = random.nextInt(60) / 2.0;
            int cost = random.nextInt(1000) - 20;
            rows.add(String.join(
                    ",",
                    "W" + i,
                    any(random, List.of("Mill", "Fan")),
                    any(random, List.of("", "", "Motor")),
                    type.key(),
                    (dateOnly ? start.toLocalDate() : start).toString(),
                    String.valueOf(hours),
                    String.valueOf(cost),
                    any(random, List.of("belt", "grease belt", "seal reset", "seal", "noise", ""))));
            double[] sums = written.computeIfAbsent(type, key -> new double[2]);
            sums[0] += hours;
            sums[1] += cost;
        }
        JobSettings job = Plants.job("observation: {end: 2024-12-31"
                + any(random, List.of("", ", merge-gap: 9 h", ", clock: running", ", start: 2024-12-10")) + "}\n"
                + any(random, List.of("", "defaults: {retired: 2024-12-15}", "defaults: {installed: 2024-12-08}")));
        String rules = random.nextBoolean() ? RULES : null;
        String head = "id,machine,component,type,start,downtime (h),cost,description\n";
        PlantInput input = input(job, head + String.join("\n", rows), rules);
        PlantHistory plant = PlantHistory.of(job, YearMonth.of(2024, 12), input.records());

        assertThat(plant.rows()).isEqualTo(new RowCounts(60, 60, 0, 0, 0));
        assertThat(input.fates().map(RowFate::fate)).hasSize(60).containsOnly(RowFate.Fate.USED);
        assertThat(plant.loggedWork()).hasSameSizeAs(written.keySet());
        for (WorkTotal total : plant.loggedWork()) {
            assertThat(new double[] {zero(total.hours()), zero(total.cost())})
                    .containsExactly(Objects.requireNonNull(written.get(total.type())));
        }
        assertThat(new double[] {sum(plant, Observed::failureDowntimeHours), sum(plant, Observed::failureCost)})
                .containsExactly(Objects.requireNonNull(written.get(EventType.FAILURE)));
        assertThat(new double[] {sum(plant, Observed::preventiveDowntimeHours), sum(plant, Observed::preventiveCost)})
                .containsExactly(Objects.requireNonNull(written.get(EventType.PREVENTIVE)));
        plant.components().forEach(ConservationTest::assertTimeAddsUp);

        Collections.shuffle(rows, random);
        PlantHistory shuffled = PlantHistory.of(
                job,
                YearMonth.of(2024, 12),
                input(job, head + String.join("\n", rows), rules).records());
        assertThat(shuffled.components())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*(source|endedBy)")
                .isEqualTo(plant.components());
    }

    private static void assertTimeAddsUp(ComponentHistory part) {
        Timeline timeline = Objects.requireNonNull(part.timeline());
        double leadIn = part.leadIn() == null ? 0 : part.leadIn().duration();
        assertThat(leadIn + part.lives().stream().mapToDouble(Life::exposure).sum())
                .isCloseTo(timeline.length(), within(1e-6));
        assertThat(part.lives()).allMatch(life -> life.entry() >= 0 && life.entry() < life.duration());
        assertThat(timeline.stops().stream().map(LoggedStop::start).toList()).isSorted();
        assertThat(timeline.stops().stream().filter(timeline::covers))
                .allMatch(stop -> stop.at() >= -1e-6 && stop.at() <= timeline.length() + 1e-6);
    }

    private static double sum(PlantHistory plant, Function<Observed, @Nullable Double> figure) {
        return plant.components().stream()
                .mapToDouble(part -> zero(figure.apply(part.observed())))
                .sum();
    }

    private static double zero(@Nullable Double value) {
        return value == null ? 0 : value;
    }

    private static Observed observed(PlantHistory plant) {
        return plant.components().get(0).observed();
    }

    private static List<Finding> warnings(PlantHistory plant) {
        return plant.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList();
    }

    @Test
    void ordersOfOneDayAreOneStopWithAllTheirHoursAndCosts() {
        PlantHistory plant = Plants.read(END, "log.csv", """
            Date,Machine,Downtime (min),Cost,Description
            2024-12-06,Mixer,120,900,Belt snapped
            2024-12-06,Mixer,30,100,Sensor loose
            2024-12-06,Mixer,30,100,Sensor loose
            2024-12-15,Mixer,120,900,Belt snapped
            2024-12-15,Mixer,120,900,Belt guard bent
            """);
        assertThat(plant.rows()).isEqualTo(new RowCounts(5, 4, 1, 0, 0));
        assertThat(observed(plant)).isEqualTo(new Observed(2, 0, 6.5, 2800.0, 3.25, null, 1400.0, null, 0.0, 0.0));
        assertThat(warnings(plant)).isEmpty();
    }

    @Test
    void aPlannedJobOnTheDayOfAFailureKeepsItsCost() {
        PlantHistory plant = Plants.read(END, "log.csv", """
            Work Order,Machine,Date,Type,Cost
            W100,Kiln fan,2024-11-08,failure,100
            W101,Kiln fan,2024-11-08,preventive,5000
            W102,Kiln fan,2024-12-08,failure,100
            W103,Kiln fan,2024-12-08,preventive,5000
            """);
        assertThat(observed(plant))
                .isEqualTo(new Observed(2, 2, null, 200.0, null, null, 100.0, 5000.0, null, 10_000.0));
        assertThat(plant.components().get(0).failures()).isEqualTo(1);
        assertThat(warnings(plant)).isEmpty();
    }

    @Test
    void aListOfAllReplacementsRepeatsTheFailuresWithoutAWarning() {
        PlantHistory plant = Plants.read(
                END,
                "breakdowns.csv",
                "id,date,machine,type\n7,2024-11-08,Dryer,failure\n",
                "swaps.csv",
                "id,date,machine,type\n5,2024-11-01,Dryer,preventive\n7,2024-11-08,Dryer,preventive\n9,2024-12-01,Dryer,preventive\n");
        assertThat(List.of(observed(plant).failureEvents(), observed(plant).preventiveEvents()))
                .containsExactly(1, 2);
        assertThat(warnings(plant)).isEmpty();
    }

    @Test
    void overlappingRowsKeepTheirHoursThoughTheMachineStoodOnlyOnce() {
        PlantHistory plant = Plants.read(END, "log.csv", """
            machine,start,end
            Fan,2024-12-01 08:00,2024-12-01 12:00
            Fan,2024-12-01 10:00,2024-12-01 14:00
            """);
        assertThat(observed(plant).failureDowntimeHours()).isEqualTo(8);
        assertThat(observed(plant).meanFailureHours()).isEqualTo(6);
        assertThat(warnings(plant)).extracting(Finding::row).containsExactly(3);
    }

    @Test
    void filesThatOverlapCountEachStopOnceAndTheLaterCorrects() {
        String head = "date,machine,downtime (h),description\n";
        PlantHistory plant = Plants.read(
                END,
                "a.csv",
                head + "2024-12-01,Fan,1,belt\n2024-12-01,Fan,2,seal\n2024-12-09,Fan,4,motor\n",
                "b.csv",
                head + "2024-12-01,Fan,1,belt\n2024-12-01,Fan,3,seal\n2024-12-09,Fan,8,guard\n");
        assertThat(plant.rows()).isEqualTo(new RowCounts(6, 4, 2, 0, 0));
        assertThat(observed(plant).failureDowntimeHours()).isEqualTo(16);
    }

    @Test
    void anIdCorrectsBetweenFilesUnlessEachFileCountsFromOne() {
        String head = "id,date,machine,downtime (h)\n";
        String first = head + "1,2024-11-01,Fan,1\n2,2024-11-09,Fan,2\n";
        assertThat(observed(Plants.read(
                                END, "a.csv", first, "b.csv", head + "2,2024-11-10,Fan,4\n3,2024-12-09,Fan,8\n"))
                        .failureDowntimeHours())
                .isEqualTo(13);
        assertThat(observed(Plants.read(
                                END, "a.csv", first, "b.csv", head + "1,2024-12-01,Fan,4\n2,2024-12-09,Fan,8\n"))
                        .failureDowntimeHours())
                .isEqualTo(15);
    }

    @Test
    void aLaterExportCancelsAnOrderButAListOfOpenOrdersDoesNot() {
        String head = "id,date,machine,downtime (h),status\n";
        String first = head + "W1,2024-11-01,Fan,1,closed\nW2,2024-11-09,Fan,2,closed\n";
        String second = head + "W2,2024-11-09,Fan,2,cancelled\nW3,2024-12-09,Fan,8,closed\n";
        assertThat(observed(Plants.read(END, "a.csv", first, "b.csv", second)).failureDowntimeHours())
                .isEqualTo(9);
        assertThat(observed(Plants.read(END, "a.csv", first, "open.csv", head + "W2,2024-11-09,Fan,,open\n"))
                        .failureDowntimeHours())
                .isEqualTo(3);
    }

    @Test
    void anOverlappingExportWithoutIdsCancelsAndRetypesRows() {
        String head = "date,machine,component,type,cost,status\n2024-11-02,Fan,Belt,failure,1,Closed\n";
        String twins = "2024-11-25,Fan,Belt,failure,1000,Closed\n2024-11-25,Fan,Belt,failure,1000,Cancelled\n";
        PlantHistory plant = Plants.read(
                "observation: {end: 2024-11-30}",
                "11.csv",
                head + twins + "2024-11-10,Fan,Belt,failure,10,Closed\n2024-11-20,Fan,Belt,failure,100,Closed\n",
                "12.csv",
                head + twins + "2024-11-10,Fan,Belt,failure,10,Cancelled\n2024-11-20,Fan,Belt,preventive,100,Closed\n");
        Observed belt = plant.components().get(0).observed();
        assertThat(belt.failureCost()).isEqualTo(1001);
        assertThat(belt.preventiveCost()).isEqualTo(100);
        assertThat(plant.findings())
                .filteredOn(finding -> finding.severity() == Severity.WARNING)
                .extracting(Finding::row)
                .containsExactlyInAnyOrder(5, 6);
    }

    @Test
    void aListOfAllReplacementsRetypesNoFailure() {
        String head = "start,machine,type\n2024-11-02 08:00,Fan,preventive\n";
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                head + "2024-11-10 09:00,Fan,failure\n",
                "swaps.csv",
                head + "2024-11-10 09:00,Fan,preventive\n");
        assertThat(plant.components().get(0).observed().failureEvents()).isEqualTo(1);
    }

    @Test
    void aColumnThatIsNotReadTellsRowsOfOneFileApart() {
        String log = "date,machine,downtime (h),crew\n2024-12-01,Fan,2,red\n2024-12-01,Fan,2,blue\n";
        assertThat(observed(Plants.read(END, "a.csv", log)).failureDowntimeHours())
                .isEqualTo(4);
        assertThat(observed(Plants.read(END, "a.csv", log, "b.csv", log.replace("red", "green")))
                        .failureDowntimeHours())
                .isEqualTo(4);
    }

    @Test
    void theLinesOfOneOrderAllCount() {
        PlantHistory plant = Plants.read(
                END,
                "log.csv",
                "id,date,machine,cost\nW1,2024-12-01,Fan,10\nW1,2024-12-01,Fan,20\nW1,2024-12-01,Fan,\n");
        assertThat(plant.rows()).isEqualTo(new RowCounts(3, 2, 1, 0, 0));
        assertThat(observed(plant).failureCost()).isEqualTo(30);
    }

    @Test
    void everyRowHasAFate() {
        JobSettings job = Plants.job("input: {files: [log.csv], max-rejected-percent: 50}");
        PlantInput input = input(job, """
            date,machine,type
            2024-12-01,Fan,failure
            2024-12-01,FAN,failure
            2024-12-02,Fan,ignore
            some day,Fan,failure
            2025-01-01,Fan,failure
            """, null);
        assertThat(input.fates()
                        .map(row -> row.source().row() + " " + row.fate().key()))
                .containsExactly("2 used", "3 duplicate", "4 ignored", "5 rejected", "6 later");
    }

    @Test
    void onlyWorkThatRenewsEndsALifeYetAllOfItCounts() {
        JobSettings job = Plants.job(END + "\ntime-unit: days");
        PlantHistory plant = PlantHistory.of(
                job, YearMonth.of(2024, 12), input(job, """
            date,machine,type,cost,description
            2024-12-01,Mill,failure,1,strange noise
            2024-12-02,Mill,failure,500,left belt snapped
            2024-12-05,Mill,preventive,10,grease left belt
            2024-12-12,Mill,failure,700,LEFT BELT torn
            2024-12-15,Mill,preventive,2,sweep
            2024-12-20,Mill,preventive,200,left belt
            2024-12-20,Mill,preventive,10,grease left belt
            2024-12-21,Mill,failure,4,smell
            2024-12-22,Mill,preventive,10,grease seal
            """, RULES).records());
        assertThat(plant.components())
                .extracting(part -> part.id().component() + ", " + part.likeName() + ", " + part.mixed())
                .containsExactly("Belt (left), Belt, false", "Seal, Seal, false", "other, other, true");
        ComponentHistory belt = plant.components().get(0);
        assertThat(belt.lives()).extracting(Life::duration).containsExactly(10.0, 8.0, 12.0);
        assertThat(belt.leadIn()).isEqualTo(new LeadIn(1, true, null));
        assertThat(belt.observed()).isEqualTo(new Observed(2, 3, null, 1200.0, null, null, 600.0, 200.0, null, 220.0));
        assertThat(plant.components().get(1).leadIn()).isEqualTo(new LeadIn(31, false, null));
        assertThat(plant.components().get(2).lives()).extracting(Life::duration).containsExactly(20.0, 11.0);
    }
}
