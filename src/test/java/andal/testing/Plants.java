package andal.testing;

import andal.analysis.ComponentAnalysis;
import andal.analysis.PlantSummary;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.job.JobReader;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Sample;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.PlantRecords;
import andal.plant.SourceRow;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Builds plants in memory, for tests of the analysis that need no files. */
public final class Plants {
    private Plants() {}

    /** A job with these lines besides its input. */
    public static JobSettings job(String yaml) {
        return JobReader.parse(
                Path.of("plant.yml"),
                ((yaml.contains("input:") ? "" : "input: {files: [log.csv]}\n") + yaml)
                        .getBytes(StandardCharsets.UTF_8));
    }

    /** A negative life is a suspension. */
    public static List<LifetimeRow> lifetimes(String component, double... lives) {
        return IntStream.range(0, lives.length)
                .mapToObj(i -> new LifetimeRow(
                        new ComponentId("M", component),
                        Math.abs(lives[i]),
                        lives[i] > 0,
                        1,
                        null,
                        new SourceRow("log.csv", i + 2)))
                .toList();
    }

    public static PlantHistory history(JobSettings job, List<LifetimeRow> rows) {
        return PlantHistory.of(
                job,
                YearMonth.of(2024, 12),
                new PlantRecords(List.of(), rows, List.of(), List.of(), List.of(), List.of(), List.of()));
    }

    public static PlantResult analyse(JobSettings job, PlantHistory plant) {
        ComponentAnalysis analysis = new ComponentAnalysis(job, plant);
        return PlantSummary.of(
                job, plant, plant.components().stream().map(analysis::analyse).toList(), List.of());
    }

    public static ComponentResult analyse(String yaml, double... lives) {
        JobSettings job = job(yaml);
        return analyse(job, history(job, lifetimes("Part", lives))).components().get(0);
    }

    /** Reads logs as a run would, up to the end of the job's observation or of 2024. Files come as name, content, name, content. */
    public static PlantHistory read(String yaml, Object... files) {
        JobSettings job = job(yaml);
        List<SourceFile> sources = IntStream.range(0, files.length / 2)
                .mapToObj(i -> SourceFile.inMemory(
                        (String) files[2 * i],
                        files[2 * i + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) files[2 * i + 1]))
                .toList();
        LogReader reader = new LogReader(job);
        List<ReadFile> read = reader.read(sources, (source, name) -> null);
        reader.refuseUnfit(read);
        YearMonth period = job.observation().end() == null
                ? YearMonth.of(2024, 12)
                : YearMonth.from(job.observation().end());
        return PlantHistory.of(job, period, PlantInput.of(job, period, read).records());
    }

    public static Sample sample(double... lives) {
        return Sample.of(
                Arrays.stream(lives).filter(life -> life > 0).toArray(),
                Arrays.stream(lives).filter(life -> life < 0).map(Math::abs).toArray());
    }

    /** Draws until there are so many failures. Each life is cut short independently, with the given chance. */
    public static double[] draw(LifeDistribution truth, int failures, double suspendedShare, SplittableRandom random) {
        DoubleStream.Builder lives = DoubleStream.builder();
        for (int failed = 0; failed < failures; ) {
            double failure = -Math.log(1 - random.nextDouble());
            double suspension = -Math.log(1 - random.nextDouble()) * (1 - suspendedShare) / suspendedShare;
            boolean fails = suspendedShare == 0 || failure <= suspension;
            lives.add(fails ? truth.timeAtCumulativeHazard(failure) : -truth.timeAtCumulativeHazard(suspension));
            failed += fails ? 1 : 0;
        }
        return lives.build().toArray();
    }
}
