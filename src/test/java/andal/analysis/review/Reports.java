package andal.analysis.review;

import andal.analysis.PlantAnalysis;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.plant.ComponentId;
import andal.testing.Plants;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Analyses a log up to the end of a month, as that month's report would. */
final class Reports {
    static final String HEADER = "Date,Machine,Component,Type\n";

    private Reports() {}

    /** The log's rows begin with an ISO date; those after the month are left out. */
    static PlantResult of(String yaml, String log, YearMonth month, @Nullable ReportedFigures previous) {
        String job = "observation: {end: " + month.atEndOfMonth() + "}\n" + yaml;
        String next = month.plusMonths(1).toString();
        String known = log.lines()
                .filter(row -> row.startsWith("Date") || row.compareTo(next) < 0)
                .collect(Collectors.joining("\n"));
        return new PlantAnalysis(Plants.job(job), Plants.read(job, "log.csv", known), previous).result(List.of());
    }

    static PlantResult of(String yaml, String log, String month) {
        return of(yaml, log, YearMonth.parse(month), null);
    }

    static Review review(PlantResult result) {
        return Objects.requireNonNull(result.review());
    }

    static Forecast total(PlantResult result) {
        return Objects.requireNonNull(result.totals().forecast());
    }

    static Forecast forecast(PlantResult result, String machine, String component) {
        return result.components().stream()
                .filter(one -> one.id().equals(new ComponentId(machine, component)))
                .map(one -> Objects.requireNonNull(one.forecast()))
                .findFirst()
                .orElseThrow();
    }

    /** Rows every so many days, from a first day up to but not including a last. The rest follows the date. */
    static String every(int days, String first, String end, String rest) {
        return LocalDate.parse(first)
                .datesUntil(LocalDate.parse(end), Period.ofDays(days))
                .map(day -> day + "," + rest + "\n")
                .collect(Collectors.joining());
    }
}
