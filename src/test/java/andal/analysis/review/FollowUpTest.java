package andal.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.analysis.history.Timeline;
import andal.analysis.result.Changes;
import andal.analysis.result.PlantResult;
import andal.analysis.result.Proposal;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.lifedata.Weibull;
import andal.plant.ComponentId;
import andal.plant.PolicyKind;
import andal.store.Json;
import andal.testing.Plants;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs a plant month by month, each report reading the one before as it would come back from the database. */
class FollowUpTest {
    private static final String COSTS = "time-unit: days\ndefaults: {preventive-cost: 100, failure-cost: 1500";
    private static final LocalDate OPENING = LocalDate.of(2020, 1, 1);
    private static final YearMonth FIRST_REPORT = YearMonth.of(2022, 12);
    private static final LocalDate ACTED = LocalDate.of(2023, 1, 10);
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Weibull WEARS = new Weibull(4, 100);

    @Test
    void aSavingThatWasTakenIsNeverSoldAgain() {
        assertSoldOnce(COSTS + "}\n");
    }

    @Test
    void norIsItWhereTheJobFileStillNamesTheFormerPlan() {
        assertSoldOnce(COSTS + ", existing-policy: run-to-failure}\n");
    }

    private static void assertSoldOnce(String yaml) {
        List<PlantResult> reports = follow(yaml, WEARS, NONE, true, 18);
        double interval =
                Objects.requireNonNull(proposal(reports.get(0)).figures().interval());
        assertThat(item(reports.get(0)).status()).isEqualTo(FollowUp.Status.NEW);
        for (PlantResult report : reports.subList(3, reports.size())) {
            assertThat(item(report).status()).as("in %s", report.period()).isEqualTo(FollowUp.Status.TAKEN);
            assertThat(item(report).advice().period()).isEqualTo(FIRST_REPORT);
            assertThat(report.components().get(0).existing().interval()).isEqualTo(interval);
            assertThat(proposal(report).verdict()).as("in %s", report.period()).isNotEqualTo(Verdict.CHANGE);
        }
        FollowUp.Effect effect =
                Objects.requireNonNull(item(reports.get(reports.size() - 1)).effect());
        // The mean life is 100·Γ(1.25) = 90.6 days.
        assertThat(effect.failuresExpected()).isCloseTo(effect.months() * 30.44 / 90.6, within(1.2));
        assertThat(effect.direction()).isEqualTo(Direction.BETTER);
    }

    @Test
    void adviceThatIsIgnoredStandsWithItsFirstDate() {
        List<PlantResult> reports = follow(COSTS + "}\n", WEARS, NONE, false, 8);
        assertThat(reports).allSatisfy(report -> {
            assertThat(proposal(report).verdict()).isEqualTo(Verdict.CHANGE);
            assertThat(item(report).status()).isNotEqualTo(FollowUp.Status.TAKEN);
        });
        assertThat(item(reports.get(8)).status()).isEqualTo(FollowUp.Status.NOT_TAKEN);
        assertThat(item(reports.get(8)).advice().period()).isEqualTo(FIRST_REPORT);
    }

    @Test
    void aJobThatIsDoneLessOftenAsAdvisedIsTakenToo() {
        List<PlantResult> reports = follow(COSTS + "}\n", new Weibull(4, 600), 20, true, 12);
        double first = Objects.requireNonNull(proposal(reports.get(0)).figures().interval());
        assertThat(first).isGreaterThan(20);
        for (PlantResult report : reports.subList(3, reports.size())) {
            assertThat(item(report).status()).as("in %s", report.period()).isEqualTo(FollowUp.Status.TAKEN);
            // Any further advice starts from the interval that was taken.
            assertThat(report.components().get(0).existing().interval()).isEqualTo(first);
        }
    }

    @Test
    void goingOnWithTheFormerJobsIsNotTakingTheAdvice() {
        List<PlantResult> reports = follow(COSTS + "}\n", new Weibull(4, 600), 20, false, 4);
        assertThat(item(reports.get(4)).status()).isEqualTo(FollowUp.Status.NOT_TAKEN);
    }

    @Test
    void aPlanThatIsGivenUpIsAdvisedAgain() {
        GivenAdvice advice = new GivenAdvice(
                FIRST_REPORT, PolicyKind.AGE, 30.0, PolicyKind.RUN_TO_FAILURE, null, 0, 4.0, 0.1, 0.0, 1000.0);
        String log = Reports.HEADER
                + Reports.every(90, "2020-01-01", "2023-01-01", "A,Belt,failure")
                + Reports.every(30, "2023-01-10", "2023-06-01", "A,Belt,preventive");
        assertThat(Stream.of("2023-01-05", "2023-06-30", "2023-10-31").map(end -> {
                    String yaml = "time-unit: days\nobservation: {end: " + end + "}\n";
                    Timeline timeline = Objects.requireNonNull(Plants.read(yaml, "log.csv", log)
                            .components()
                            .get(0)
                            .timeline());
                    return new Uptake(timeline, advice, Plants.job(yaml).timeZone()).status();
                }))
                .containsExactly(FollowUp.Status.TOO_EARLY, FollowUp.Status.TAKEN, FollowUp.Status.NOT_TAKEN);
    }

    @Test
    void adviceOfRelease10IsFollowedUp() {
        ReportedFigures stored = Json.mapper().readValue("""
                {"period":"2022-12","revision":1,"failures":12,"components":[{"id":{"machine":"M0","component":"Belt"},
                 "advice":{"verdict":"change","policy":"age","interval":41.7}}]}""", ReportedFigures.class);
        PlantResult report = Reports.of(COSTS + "}\n", log(WEARS, NONE, 42), YearMonth.of(2023, 12), stored);
        assertThat(item(report).status()).isEqualTo(FollowUp.Status.TAKEN);
        assertThat(Objects.requireNonNull(item(report).effect()).failuresExpected())
                .isBetween(3.0, 5.0);
    }

    /** Fifty like parts fail at random, five times a year, and a new plan for the unluckiest changes nothing. */
    @Test
    void theBadLuckThatDrewTheAdviceIsNotCountedAsASaving() {
        Random random = new Random(3);
        StringBuilder log = new StringBuilder(Reports.HEADER);
        Map<String, Integer> before = new TreeMap<>();
        for (LocalDate day = LocalDate.of(2021, 1, 1); day.getYear() < 2025; day = day.plusDays(1)) {
            for (int machine = 0; machine < 50; machine++) {
                if (random.nextDouble() < 5.0 / 365) {
                    log.append(day).append(" 12:00,M").append(machine).append(",Belt,failure\n");
                    before.merge("M" + machine, day.getYear() < 2023 ? 1 : 0, Integer::sum);
                }
            }
        }
        List<ReportedFigures.Component> advised = new ArrayList<>();
        before.forEach((machine, failures) -> {
            if (failures >= 13) {
                log.append(Reports.every(30, "2023-01-05", "2025-01-01", machine + ",Belt,preventive"));
                advised.add(new ReportedFigures.Component(
                        new ComponentId(machine, "Belt"), new Changes.Advice(Verdict.CHANGE, PolicyKind.BLOCK, 30.0)));
            }
        });
        PlantResult report = Reports.of(
                "time-unit: days\n",
                log.toString(),
                YearMonth.of(2024, 12),
                new ReportedFigures(FIRST_REPORT, 1, 0, advised));
        FollowUp followUp = Reports.review(report).followUp();
        FollowUp.Effect effect = Objects.requireNonNull(followUp.effect());
        double truth = 10.0 * advised.size();
        assertThat(followUp.taken()).isEqualTo(advised.size());
        assertThat(effect.failuresBefore()).isGreaterThan(1.3 * truth);
        assertThat(effect.failuresExpected()).isCloseTo(truth, within(0.15 * truth));
        assertThat(effect.direction()).isEqualTo(Direction.STEADY);
    }

    private static List<PlantResult> follow(String yaml, Weibull life, double former, boolean acts, int months) {
        List<PlantResult> reports =
                new ArrayList<>(List.of(Reports.of(yaml, log(life, former, former), FIRST_REPORT, null)));
        assertThat(proposal(reports.get(0)).verdict()).isEqualTo(Verdict.CHANGE);
        String log = log(
                life,
                former,
                acts
                        ? Objects.requireNonNullElse(
                                proposal(reports.get(0)).figures().interval(), NONE)
                        : former);
        for (int month = 1; month <= months; month++) {
            ReportedFigures stored = Json.mapper()
                    .readValue(Json.indented(ReportedFigures.of(reports.get(month - 1), 1)), ReportedFigures.class);
            reports.add(Reports.of(yaml, log, FIRST_REPORT.plusMonths(month), stored));
        }
        return reports;
    }

    /** Three belts, replaced at one age until the plant acts and at another from then on. */
    private static String log(Weibull life, double former, double later) {
        StringBuilder log = new StringBuilder(Reports.HEADER);
        for (int machine = 0; machine < 3; machine++) {
            Random random = new Random(100L * machine + 7);
            double lasts = life.quantile(random.nextDouble());
            int age = 0;
            for (LocalDate day = OPENING; day.getYear() < 2025; day = day.plusDays(1), age++) {
                if (age >= lasts || age >= Math.rint(day.isBefore(ACTED) ? former : later)) {
                    log.append(day)
                            .append(",M")
                            .append(machine)
                            .append(age >= lasts ? ",Belt,failure\n" : ",Belt,preventive\n");
                    lasts = life.quantile(random.nextDouble());
                    age = 0;
                }
            }
        }
        return log.toString();
    }

    private static Proposal proposal(PlantResult report) {
        return report.components().get(0).proposed();
    }

    private static FollowUp.Item item(PlantResult report) {
        return Reports.review(report).followUp().items().stream()
                .filter(item -> item.machine().equals("M0"))
                .findFirst()
                .orElseThrow();
    }
}
