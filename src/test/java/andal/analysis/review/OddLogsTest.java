package andal.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;

import andal.analysis.PlantAnalysis;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.Verdict;
import andal.plant.ComponentId;
import andal.plant.PolicyKind;
import andal.testing.Plants;
import java.lang.reflect.RecordComponent;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;

class OddLogsTest {
    private static final List<String> TYPES =
            List.of("failure", "failure", "failure", "preventive", "preventive", "inspection", "overhaul", "shutdown");
    private static final List<String> SETTINGS = List.of(
            "",
            "installed: 2019-05-05",
            "installed: 2024-11-20",
            "retired: 2023-02-01",
            "retired: 2019-01-01",
            "logged-from: 2024-01-01",
            "existing-policy: block, existing-interval: 0.5",
            "existing-policy: age, existing-interval: 900",
            "repair: minimal",
            "failure-cost: 900, preventive-cost: 30",
            "failure-cost: 0, failure-hours: 0",
            "use-per-year: 20000");

    /** Small logs with gaps, bursts, blank cells, stray dates and any settings, reported twice so that advice is followed up. */
    @Property(tries = 60, seed = "1")
    void everyFigureIsFiniteAndEveryRangeHoldsItsMean(@ForAll @IntRange(min = 0, max = 1_000_000) int seed)
            throws ReflectiveOperationException {
        Random random = new Random(seed);
        String yaml = (random.nextInt(4) == 0 ? "time-unit: km\n" : "")
                + "defaults: {" + SETTINGS.get(random.nextInt(SETTINGS.size())) + "}\n"
                + "components: [{machine: M0, " + SETTINGS.get(1 + random.nextInt(SETTINGS.size() - 1)) + "}]\n";
        String log = log(random);
        ReportedFigures before = new ReportedFigures(
                YearMonth.of(2023, 1 + random.nextInt(12)),
                1,
                0,
                List.of(new ReportedFigures.Component(
                        new ComponentId("M0", "P0"),
                        random.nextBoolean()
                                ? new Changes.Advice(Verdict.CHANGE, PolicyKind.BLOCK, 1 + 3000 * random.nextDouble())
                                : new Changes.Advice(Verdict.CHANGE, PolicyKind.RUN_TO_FAILURE, null))));
        PlantResult result =
                new PlantAnalysis(Plants.job(yaml), Plants.read(yaml, "log.csv", log), before).result(List.of());

        check(Reports.review(result));
        check(Reports.total(result));
        for (ComponentResult component : result.components()) {
            check(Objects.requireNonNull(component.forecast()));
        }
    }

    private static String log(Random random) {
        StringBuilder log = new StringBuilder("Date,Machine,Component,Type,Downtime,Cost,Meter\n");
        LocalDateTime last = LocalDateTime.of(2024, 12, 31, 23, 0).minusDays(random.nextInt(3) * random.nextInt(200));
        int hours = 1 + (int) Math.pow(50_000, random.nextDouble());
        for (int row = 0, rows = 1 + (int) Math.pow(150, random.nextDouble()); row < rows; row++) {
            int back = random.nextInt(40) == 0 ? 250_000 : random.nextInt(hours);
            String type = row == 0 ? "failure" : TYPES.get(random.nextInt(TYPES.size()));
            log.append(String.join(
                            ",",
                            last.minusHours(back).toString().replace('T', ' '),
                            row == 0 ? "M0" : "M" + random.nextInt(3),
                            row == 0 ? "P0" : "P" + random.nextInt(2),
                            type,
                            random.nextInt(3) == 0 && !type.equals("shutdown") ? "" : "" + random.nextInt(30),
                            random.nextInt(3) == 0 ? "" : "" + random.nextInt(3) * random.nextInt(900),
                            random.nextInt(3) == 0 ? "" : "" + (300_000 - back) / 2))
                    .append('\n');
        }
        return log.toString();
    }

    private static void check(@Nullable Object value) throws ReflectiveOperationException {
        if (value instanceof Outlook outlook) {
            Stream.of(outlook.failureRange(), outlook.downtimeRange(), outlook.costRange())
                    .filter(Objects::nonNull)
                    .forEach(range -> assertThat(List.of(0.0, range.low(), range.expected(), range.high()))
                            .as("%s", outlook)
                            .isSorted());
        }
        if (value instanceof List<?> list) {
            for (Object element : list) {
                check(element);
            }
        } else if (value instanceof Record) {
            for (RecordComponent field : value.getClass().getRecordComponents()) {
                Object inner = field.getAccessor().invoke(value);
                if (inner instanceof Double number) {
                    assertThat(number).as("%s of %s", field.getName(), value).isFinite();
                }
                check(inner);
            }
        }
    }
}
