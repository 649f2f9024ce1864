package andal.report;

import andal.analysis.PlantAnalysis;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.testing.Plants;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** An invented work-order log of 2022 to 2024, and the report on it. */
public final class InventedLog {
    public static final String COSTS =
            "currency: EUR\ndefaults: {preventive-cost: 100, failure-cost: 900, preventive-hours: 1}\n";

    private static final LocalDateTime START = LocalDateTime.of(2022, 1, 1, 8, 0);
    private static final LocalDateTime END = LocalDateTime.of(2024, 12, 31, 0, 0);

    private final StringBuilder rows = new StringBuilder("machine,component,start,type,downtime_hours,mode\n");
    private final SplittableRandom random = new SplittableRandom(1);

    /** Failures after Weibull lives, with the scale in days. */
    public InventedLog failing(String machine, String component, double shape, double scale, String mode) {
        for (LocalDateTime at = next(START, shape, scale); at.isBefore(END); at = next(at, shape, scale)) {
            row(machine, component, at, "failure", mode);
        }
        return this;
    }

    public InventedLog serviced(String machine, String component, int... days) {
        Arrays.stream(days).forEach(day -> row(machine, component, START.plusDays(day), "preventive", ""));
        return this;
    }

    /** Belts that wear on eight conveyors, and sensors that fail at random. */
    public static InventedLog conveyors() {
        InventedLog log = new InventedLog();
        for (int i = 1; i <= 8; i++) {
            log.failing("Conveyor " + i, "drive belt", 4, 100, "worn").failing("Conveyor " + i, "sensor", 1, 150, "");
        }
        return log;
    }

    public ReportContent report(String yaml, Finding... doubts) {
        return report(yaml, rows.toString(), List.of(doubts));
    }

    public static ReportContent report(String yaml, String log, List<Finding> doubts) {
        return report(yaml, log, doubts, null);
    }

    private static ReportContent report(String yaml, String log, List<Finding> doubts, ReportedFigures previous) {
        String settings = yaml.contains("observation:") ? yaml : "observation: {end: 2024-12-31}\n" + yaml;
        JobSettings job = Plants.job(settings);
        PlantHistory plant = Plants.read(settings, "log.csv", log);
        PlantAnalysis analysis = new PlantAnalysis(job, plant, previous);
        return new ReportContent(
                job,
                analysis.result(doubts),
                new Edition(1, List.of(), null, "test"),
                plant.files(),
                Map.of(),
                analysis.curves());
    }

    /** The report of December 2024 on the conveyors, after their belts were replaced all year as that of 2023 advised. */
    public static ReportContent afterTakingAdvice() {
        InventedLog log = conveyors();
        String before = log.rows.toString().replaceAll("(?m)^.*drive belt,2024.*\\n", "");
        JobSettings then = Plants.job("observation: {end: 2023-12-31}\n" + COSTS);
        PlantResult advised = new PlantAnalysis(
                        then, Plants.read("observation: {end: 2023-12-31}\n" + COSTS, "log.csv", before), null)
                .result(List.of());
        log.rows.setLength(0);
        log.rows.append(before);
        long hours = Math.round(advised.advice().get(0).interval());
        for (int i = 1; i <= 8; i++) {
            for (LocalDateTime at = START.plusYears(2).plusDays(i); at.isBefore(END); at = at.plusHours(hours)) {
                log.row("Conveyor " + i, "drive belt", at, "preventive", "");
            }
        }
        return report(COSTS, log.rows.toString(), List.of(), ReportedFigures.of(advised, 1));
    }

    public static PageOne pageOne(ReportContent content) {
        return PageOne.of(content.job(), content.result(), content.edition());
    }

    private LocalDateTime next(LocalDateTime from, double shape, double scale) {
        return from.plusHours(12 + Math.round(24 * scale * Math.pow(-Math.log(1 - random.nextDouble()), 1 / shape)));
    }

    private void row(String machine, String component, LocalDateTime at, String type, String mode) {
        rows.append(String.join(",", machine, component, at.toString(), type, type.equals("failure") ? "3" : "1", mode))
                .append('\n');
    }
}
