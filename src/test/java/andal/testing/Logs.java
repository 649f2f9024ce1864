package andal.testing;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Observed;
import andal.analysis.history.PlantHistory;
import andal.ingest.FileFinder;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.job.JobReader;
import andal.plant.Finding;
import andal.plant.JobSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Invents small logs, and sums up how one was read. */
public final class Logs {
    /** The invented logs end within this day. */
    public static final String END = "observation: {end: 2025-05-17}\n";

    private static final Pattern SLOT = Pattern.compile("\\{([^}]*)}");

    private Logs() {}

    /**
     * Twelve rows, eleven days apart from 3 January 2025 at 08:00. In the template, {@code {a|b}} takes turns, {@code {#}} is the
     * row's number, and {@code {+2 dd.MM.yyyy}} is its time, so many hours later, in that pattern.
     */
    public static String of(String header, String template) {
        return IntStream.range(0, 12)
                .mapToObj(row ->
                        SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(fill(slot.group(1), row))))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static String fill(String slot, int row) {
        if (slot.startsWith("+")) {
            String[] parts = slot.split(" ", 2);
            return LocalDateTime.of(2025, 1, 3, 8, 0)
                    .plusDays(11L * row)
                    .plusHours(Long.parseLong(parts[0]))
                    .format(DateTimeFormatter.ofPattern(
                            parts.length == 1 ? "yyyy-MM-dd HH:mm" : parts[1], Locale.ENGLISH));
        }
        String[] turns = slot.split("\\|", -1);
        return slot.equals("#") ? String.valueOf(row + 1) : turns[row % turns.length];
    }

    /** Reads a job's logs from disk as a run would, up to the end of its observation. */
    public static PlantHistory read(Path file) throws IOException {
        JobSettings job = JobReader.parse(file, Files.readAllBytes(file));
        LogReader reader = new LogReader(job);
        List<ReadFile> files = reader.read(FileFinder.find(job, List.of()), (source, name) -> null);
        reader.refuseUnfit(files);
        YearMonth period = job.observation().end() == null
                ? YearMonth.of(2025, 12)
                : YearMonth.from(job.observation().end());
        return PlantHistory.of(job, period, PlantInput.of(job, period, files).records());
    }

    /** The components; the failures with their hours and cost; and the planned jobs with theirs, as in "2: 8 16 0, 4 8 0". */
    public static String totals(PlantHistory plant) {
        return plant.components().size() + ": " + sum(plant, Observed::failureEvents) + " "
                + sum(plant, Observed::failureDowntimeHours) + " " + sum(plant, Observed::failureCost) + ", "
                + sum(plant, Observed::preventiveEvents) + " " + sum(plant, Observed::preventiveDowntimeHours) + " "
                + sum(plant, Observed::preventiveCost);
    }

    public static List<Finding> onPageOne(PlantHistory plant) {
        return plant.findings().stream().filter(Finding::onPageOne).toList();
    }

    private static String sum(PlantHistory plant, Function<Observed, @Nullable Number> figure) {
        double sum = plant.components().stream()
                .map(ComponentHistory::observed)
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue)
                .sum();
        return new BigDecimal(sum)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }
}
