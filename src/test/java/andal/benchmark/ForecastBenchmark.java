package andal.benchmark;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.review.FollowUp;
import andal.analysis.review.Forecast;
import andal.analysis.review.Outlook;
import andal.plant.ComponentId;
import andal.testing.Plants;
import com.opencsv.CSVReaderHeaderAware;
import com.opencsv.exceptions.CsvValidationException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Scores the forecast against the twelve months that followed: on simulated ordinary plants, and on the LANL failure log if its
 * gzipped CSV is given. Usage: {@code [LANL_FILE [LAST_MONTH...]]}, where a last month such as 2004-08 cuts that log.
 */
public final class ForecastBenchmark {
    private static final DateTimeFormatter LANL_TIME = DateTimeFormatter.ofPattern("M/d/yyyy H:mm", Locale.ROOT);

    /** A failure in the whole log, before or after the cut. */
    private record Failure(ComponentId id, LocalDateTime at) {}

    /** A forecast's scores for the next month and the next year. */
    public record Scores(PlantResult result, ForecastScore month, ForecastScore year) {}

    private ForecastBenchmark() {}

    public static void main(String[] args) throws IOException, CsvValidationException {
        System.out.println(
                "| Log | Components | Deviance | Against last year's count | In range | Next month: against | In range | Total forecast | Came |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        Luck luck = new Luck();
        for (int kinds : new int[] {250, 25}) {
            for (int seed = 1; seed <= 3; seed++) {
                OrdinaryPlant plant = OrdinaryPlant.of(kinds, seed);
                Scores scores = ordinary(plant);
                print("Ordinary, " + kinds + " kinds, seed " + seed, scores);
                luck.add(plant, scores.result);
            }
        }
        print(
                "Ordinary and untidy, 250 kinds, seed 1",
                ordinary(OrdinaryPlant.of(new OrdinaryPlant.Design(250, true, false), 1)));
        if (args.length > 0) {
            List<Failure> failures = lanl(Path.of(args[0]));
            for (String last : args.length > 1 ? Arrays.asList(args).subList(1, args.length) : List.of("2004-08")) {
                print("LANL to " + last, lanl(failures, YearMonth.parse(last)));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nThe %,d parts advised to get more planned jobs had %,.0f failures a year. Left as they were, they were forecast %,.0f and had %,d.%n",
                luck.parts,
                luck.before,
                luck.forecast,
                luck.came);
    }

    /** Whether the follow-up's yardstick is fair to the parts that drew advice by failing. */
    private static final class Luck {
        int parts;
        double before;
        double forecast;
        int came;

        void add(OrdinaryPlant plant, PlantResult result) {
            Map<ComponentId, OrdinaryPlant.Part> truth =
                    plant.parts().stream().collect(Collectors.toMap(OrdinaryPlant.Part::id, part -> part));
            for (FollowUp.Item item :
                    Objects.requireNonNull(result.review()).followUp().items()) {
                Double interval = item.advice().interval();
                Double former = item.advice().formerInterval();
                if (interval != null && (former == null || interval < former)) {
                    OrdinaryPlant.Part part = Objects.requireNonNull(truth.get(item.id()));
                    parts++;
                    before += part.logged().stream()
                                    .filter(OrdinaryPlant.Renewal::failed)
                                    .count()
                            * OrdinaryPlant.YEAR_HOURS
                            / OrdinaryPlant.LOG_HOURS;
                    forecast += Objects.requireNonNull(item.advice().yearlyFailures());
                    came += part.followingFailures();
                }
            }
        }
    }

    public static Scores ordinary(OrdinaryPlant plant) {
        List<Failure> failures = plant.parts().stream()
                .flatMap(part -> Stream.concat(part.logged().stream(), part.following().stream())
                        .filter(OrdinaryPlant.Renewal::failed)
                        .map(renewal -> new Failure(
                                part.id(), OrdinaryPlant.OPENING.plusMinutes((long) (renewal.hour() * 60)))))
                .toList();
        return score(Plants.analyse(plant.job(), plant.history()), failures);
    }

    /** A node is a machine, and its one component is named after its system. Rows of one node and minute are one failure. */
    private static List<Failure> lanl(Path file) throws IOException, CsvValidationException {
        List<Failure> failures = new ArrayList<>();
        try (CSVReaderHeaderAware rows = new CSVReaderHeaderAware(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            for (Map<String, String> row = rows.readMap(); row != null; row = rows.readMap()) {
                String system = "System " + row.get("System");
                String node = row.getOrDefault("nodenum", "");
                failures.add(new Failure(
                        new ComponentId(node.isBlank() ? system : system + " node " + node, system),
                        LocalDateTime.parse(row.getOrDefault("Prob Started", ""), LANL_TIME)));
            }
        }
        return failures.stream().distinct().toList();
    }

    private static Scores lanl(List<Failure> failures, YearMonth last) {
        String yaml = "observation: {end: " + last.atEndOfMonth() + "}\n";
        String log = failures.stream()
                .filter(failure -> !YearMonth.from(failure.at).isAfter(last))
                .map(failure -> failure.at.toString().replace('T', ' ') + "," + failure.id.machine() + ","
                        + failure.id.component() + ",failure\n")
                .collect(Collectors.joining("", "Date,Machine,Component,Type\n", ""));
        return score(Plants.analyse(Plants.job(yaml), Plants.read(yaml, "log.csv", log)), failures);
    }

    private static Scores score(PlantResult result, List<Failure> failures) {
        Map<ComponentId, List<Long>> monthsAfter = failures.stream()
                .collect(Collectors.groupingBy(
                        Failure::id,
                        Collectors.mapping(
                                failure -> result.period().until(YearMonth.from(failure.at), ChronoUnit.MONTHS),
                                Collectors.toList())));
        Scores scores = new Scores(result, new ForecastScore(), new ForecastScore());
        for (ComponentResult component : result.components()) {
            Forecast forecast = Objects.requireNonNull(component.forecast());
            List<Long> own = monthsAfter.getOrDefault(component.id(), List.of());
            double plain = Math.max(0.5, count(own, -11, 0));
            scores.month.add(forecast.nextMonth(), plain / 12, count(own, 1, 1));
            scores.year.add(forecast.nextYear(), plain, count(own, 1, 12));
        }
        return scores;
    }

    private static int count(List<Long> months, int first, int last) {
        return (int)
                months.stream().filter(month -> first <= month && month <= last).count();
    }

    private static void print(String name, Scores scores) {
        Outlook total =
                Objects.requireNonNull(scores.result.totals().forecast()).nextYear();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.2f | %.2f | %.0f%% | %.2f | %.0f%% | %,.0f (%,.0f to %,.0f) | %,d |%n",
                name,
                scores.year.components(),
                scores.year.meanDeviance(),
                scores.year.devianceRatio(),
                100 * scores.year.coverage(),
                scores.month.devianceRatio(),
                100 * scores.month.coverage(),
                total.failures(),
                total.low(),
                total.high(),
                scores.year.came());
    }
}
