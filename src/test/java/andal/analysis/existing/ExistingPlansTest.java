package andal.analysis.existing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.existing.ExistingPlan.Source;
import andal.analysis.history.PlantHistory;
import andal.benchmark.OrdinaryPlant;
import andal.plant.ComponentId;
import andal.plant.PolicyKind;
import andal.testing.Plants;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every log is invented from a known plan, which is the expected answer. Days count from 1 January 2022 to day 1,095. */
class ExistingPlansTest {
    private static final LocalDate OPENING = LocalDate.of(2022, 1, 1);
    private static final String JOB = "time-unit: days\nobservation: {end: 2024-12-31}\ninput: {files: x}\n";
    private static final int LAST_DAY = 1095;

    private static String rows(String machine, String type, IntStream days) {
        return days.mapToObj(day -> OPENING.plusDays(day) + "," + machine + ",Belt," + type + "\n")
                .collect(Collectors.joining());
    }

    private static String jobs(int first, int last, int interval) {
        return rows("A", "preventive", IntStream.iterate(first, day -> day <= last, day -> day + interval));
    }

    private static String failures(int... days) {
        return rows("A", "failure", IntStream.of(days));
    }

    private static List<ExistingPlan> plans(String settings, String rows, Instant cutOff) {
        PlantHistory plant = Plants.read(JOB + settings, "log.csv", "date,machine,component,type\n" + rows);
        ExistingPlans plans = ExistingPlans.of(Plants.job(JOB + settings), plant, cutOff);
        return plant.components().stream().map(plans::of).toList();
    }

    private static ExistingPlan plan(String rows) {
        return plans("", rows, Instant.MAX).get(0);
    }

    @Test
    void jobsThatIgnoreFailuresGoByTheCalendar() {
        assertThat(plan(jobs(10, LAST_DAY, 60) + failures(100, 400, 650)))
                .isEqualTo(new ExistingPlan(Source.LOG, PolicyKind.BLOCK, 60.0, OPENING.plusDays(10), 19, 0, 0));
    }

    @Test
    void jobsCountedAnewFromAFailureGoByAge() {
        ExistingPlan plan =
                plan(jobs(10, 370, 60) + failures(400) + jobs(460, 700, 60) + failures(725) + jobs(785, LAST_DAY, 60));
        assertThat(plan.policy()).isEqualTo(PolicyKind.AGE);
        assertThat(plan.interval()).isEqualTo(60);
    }

    @Test
    void theFirstOfEachMonthIsAMonthlyPlanSinceItsFirstJob() {
        ExistingPlan plan = plan(rows("A", "preventive", IntStream.range(0, 36).map(month ->
                (int) (OPENING.plusMonths(month).toEpochDay() - OPENING.toEpochDay()))));
        assertThat(plan.interval()).isEqualTo(30);
        assertThat(plan.since()).isEqualTo(OPENING);
    }

    @Test
    void jobsThatSlipByADayStillComeEveryEightWeeks() {
        assertThat(plan(rows("A", "preventive", IntStream.range(0, 20).map(job -> 56 * job + job % 3)))
                        .interval())
                .isEqualTo(56);
    }

    @Test
    void thePlanInForceIsTheLatest() {
        ExistingPlan lengthened = plan(jobs(0, 840, 30) + jobs(900, LAST_DAY, 60));
        assertThat(lengthened.interval()).isEqualTo(60);
        assertThat(lengthened.since()).isBetween(OPENING.plusDays(840), OPENING.plusDays(900));
        assertThat(plan(jobs(0, 900, 90) + jobs(945, LAST_DAY, 45)).interval()).isEqualTo(45);
    }

    @Test
    void aPlanMayBeginLate() {
        ExistingPlan plan = plan(failures(0, 130, 250, 390, 500, 640, 760) + jobs(850, LAST_DAY, 90));
        assertThat(plan.interval()).isEqualTo(90);
        assertThat(plan.since()).isEqualTo(OPENING.plusDays(850));
    }

    @Test
    void aDroppedPlanNoLongerCounts() {
        ExistingPlan plan = plan(jobs(0, 600, 30) + failures(700, 820, 930, 1080));
        assertThat(plan.source()).isEqualTo(Source.DROPPED);
        assertThat(plan.hasPlannedJobs()).isFalse();
    }

    /** Of 16 jobs due by age 15 were done. The other's part ran on, and failed at 100 days. */
    @Test
    void aJobIsMissedAlsoWhereAFailureEndsTheWait() {
        ExistingPlan plan =
                plan(jobs(10, 550, 60) + failures(650) + jobs(710, 890, 60) + failures(915) + jobs(975, 1035, 60));
        assertThat(plan.policy()).isEqualTo(PolicyKind.AGE);
        assertThat(plan.missedShare()).isCloseTo(1 / 16.0, withinPercentage(1));
    }

    @Test
    void aShortRunOfMissedJobsDropsNoPlanThatLikePartsKeep() {
        String others = IntStream.range(1, 6)
                .mapToObj(machine -> rows(
                        "B" + machine,
                        "preventive",
                        IntStream.iterate(machine, day -> day <= LAST_DAY, day -> day + 60)))
                .collect(Collectors.joining());
        assertThat(plan(jobs(0, 960, 60) + others).interval()).isEqualTo(60);
        assertThat(plan(jobs(0, 600, 60) + others).source()).isEqualTo(Source.DROPPED);
    }

    /** Part A always failed before the age of 100 days, at which three like parts are replaced. Three more run past it. */
    @Test
    void aPartWithoutJobsTakesOnlyAPlanThatNearlyAllItsLikePartsKeep() {
        String early = rows("A", "failure", IntStream.iterate(40, day -> day <= LAST_DAY, day -> day + 70));
        String planned = IntStream.range(0, 3)
                .mapToObj(machine -> rows(
                                "B" + machine,
                                "preventive",
                                IntStream.of(10, 110, 210, 310, 450, 550, 650, 810, 910, 1010))
                        + rows("B" + machine, "failure", IntStream.of(350, 710)))
                .collect(Collectors.joining());
        String unplanned = IntStream.range(0, 3)
                .mapToObj(machine -> rows("C" + machine, "failure", IntStream.of(20, 380, 800)))
                .collect(Collectors.joining());
        assertThat(plan(early + planned).source()).isEqualTo(Source.LIKE_PARTS);
        assertThat(plan(early + planned + unplanned).source()).isEqualTo(Source.NONE);
    }

    @Test
    void aFewExtraJobsDoNotHideAPlan() {
        assertThat(plan(jobs(0, LAST_DAY, 60) + rows("A", "preventive", IntStream.of(200, 615, 1000)))
                        .interval())
                .isEqualTo(60);
    }

    @Property(seed = "13", tries = 40)
    void jobsMaySlipAndBeMissed(@ForAll @IntRange(min = 14, max = 70) int interval, @ForAll long seed) {
        Random random = new Random(seed);
        ExistingPlan plan = plan(rows(
                "A",
                "preventive",
                IntStream.rangeClosed(1, LAST_DAY / interval)
                        .filter(job -> job % 7 != 3)
                        .map(job -> job * interval - random.nextInt(interval / 5))));
        assertThat(plan.interval()).isCloseTo(interval, withinPercentage(5));
        assertThat(plan.missedShare()).isBetween(0.05, 0.25);
    }

    @Test
    void workAtRandomIsCostedAtItsRateAndSeldomTakenForAPlan() {
        Random random = new Random(13);
        String rows = IntStream.range(0, 300)
                .mapToObj(machine -> rows(
                                "M" + machine,
                                "preventive",
                                random.ints(0, LAST_DAY).distinct().limit(8))
                        .replace("Belt", "Part " + machine))
                .collect(Collectors.joining());
        List<ExistingPlan> plans = plans("", rows, Instant.MAX);
        assertThat(plans.stream().filter(plan -> plan.interval() != null)).hasSizeLessThan(9);
        assertThat(plans.stream()
                        .mapToDouble(ExistingPlan::irregularRate)
                        .average()
                        .orElseThrow())
                .isCloseTo(8.0 / LAST_DAY, withinPercentage(10));
    }

    @Test
    void partsReplacedAtWhicheverFortnightlyVisitAreIrregular() {
        Random random = new Random(13);
        String rows = IntStream.range(0, 200)
                .mapToObj(machine -> rows(
                        "M" + machine,
                        "preventive",
                        IntStream.rangeClosed(48, 73)
                                .filter(visit -> random.nextInt(4) == 0)
                                .map(visit -> 15 * visit)))
                .collect(Collectors.joining());
        List<ExistingPlan> plans = plans("", rows, Instant.MAX);
        assertThat(plans.stream().filter(plan -> plan.source() != Source.IRREGULAR))
                .hasSizeLessThan(6);
        assertThat(plans.stream()
                        .mapToDouble(ExistingPlan::irregularRate)
                        .average()
                        .orElseThrow())
                .isCloseTo(1.0 / 60, withinPercentage(15));
    }

    @Test
    void likePartsShowAPlanThatNoneShowsAlone() {
        String rows = IntStream.range(0, 6)
                .mapToObj(machine ->
                        rows("M" + machine, "preventive", IntStream.of(250 + 20 * machine, 750 + 20 * machine)))
                .collect(Collectors.joining());
        List<ExistingPlan> plans = plans(
                "", rows + rows("Z", "preventive", IntStream.rangeClosed(0, 36).map(job -> 30 * job)), Instant.MAX);
        assertThat(plans.subList(0, 6)).allSatisfy(plan -> {
            assertThat(plan.source()).isEqualTo(Source.LIKE_PARTS);
            assertThat(plan.interval()).isEqualTo(500);
        });
        assertThat(plans.get(6).interval()).isEqualTo(30);
    }

    @Test
    void aSettingWinsAndTheLogFillsWhatItLeavesOut() {
        String rows = jobs(10, LAST_DAY, 60);
        ExistingPlan set = plans("defaults: {existing-policy: age, existing-interval: 45}", rows, Instant.MAX)
                .get(0);
        assertThat(List.<Object>of(set.source(), set.policy(), set.interval()))
                .containsExactly(Source.SETTING, PolicyKind.AGE, 45.0);
        assertThat(plans("defaults: {existing-policy: run-to-failure}", rows, Instant.MAX)
                        .get(0)
                        .hasPlannedJobs())
                .isFalse();
        assertThat(plans("defaults: {existing-policy: age}", rows, Instant.MAX)
                        .get(0)
                        .interval())
                .isEqualTo(60);
    }

    @Test
    void nothingAfterACutOffCounts() {
        Instant cutOff = Instant.parse("2023-06-01T00:00:00Z");
        assertThat(plans("", jobs(0, 510, 30) + jobs(520, LAST_DAY, 7), cutOff))
                .isEqualTo(plans("", jobs(0, 510, 30) + failures(600, 1000), cutOff))
                .extracting(ExistingPlan::interval)
                .containsExactly(30.0);
    }

    @Test
    void anUntidyPlantsPlansAreFound() {
        OrdinaryPlant plant = OrdinaryPlant.of(new OrdinaryPlant.Design(100, true, false), 1);
        PlantHistory history = plant.history();
        ExistingPlans plans = ExistingPlans.of(plant.job(), history);
        Map<ComponentId, Double> truth = plant.parts().stream()
                .collect(Collectors.toMap(
                        OrdinaryPlant.Part::id, part -> part.plan().interval()));
        List<Boolean> found = history.components().stream()
                .filter(component -> component.observed().preventiveEvents() >= 3)
                .map(component -> plans.of(component).interval() != null
                        && Math.abs(plans.of(component).interval() / truth.get(component.id()) - 1) < 0.1)
                .toList();
        assertThat(found).hasSizeGreaterThan(100);
        assertThat(found.stream().filter(right -> right).count()).isGreaterThan(found.size() * 95L / 100);
    }
}
