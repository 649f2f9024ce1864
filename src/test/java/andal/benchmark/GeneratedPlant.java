package andal.benchmark;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.Weibull;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Ten years of invented monthly logs, with their job file, and the same lives as the R script wants them. */
public record GeneratedPlant(Path folder, int components, int failuresEach) {
    private static final LocalDateTime START = LocalDateTime.of(2015, 1, 1, 0, 0);
    private static final int MONTHS = 120;
    private static final long SECONDS =
            Duration.between(START, START.plusMonths(MONTHS)).toSeconds();
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    /** Returns the number of events. */
    public long write() throws IOException {
        SplittableRandom random = new SplittableRandom(components);
        List<StringBuilder> months = Stream.generate(() -> new StringBuilder("machine,component,type,start,end\n"))
                .limit(MONTHS)
                .toList();
        StringBuilder lives = new StringBuilder("component,life,failed\n");
        long events = 0;
        for (int c = 0; c < components; c++) {
            double cycle = (double) SECONDS / failuresEach;
            LifeDistribution unit = random.nextDouble() < 0.7
                    ? new Weibull(0.8 + 2.7 * random.nextDouble(), 1)
                    : new Lognormal(0, 0.3 + 0.9 * random.nextDouble());
            for (long now = 0; now < SECONDS; ) {
                long life = 1 + Math.round(0.99 * cycle * unit.quantile(random.nextDouble()) / unit.mean());
                long stop = 1 + Math.round(0.01 * cycle * Math.exp(0.4 * random.nextGaussian()));
                boolean failed = now + life < SECONDS;
                lives.append(c)
                        .append(',')
                        .append(Math.min(life, SECONDS - now) / 3600.0)
                        .append(failed ? ",1\n" : ",0\n");
                if (failed) {
                    LocalDateTime start = START.plusSeconds(now + life);
                    months.get((start.getYear() - START.getYear()) * 12 + start.getMonthValue() - 1)
                            .append("Machine ")
                            .append(c / 10)
                            .append(",Part ")
                            .append(c % 10)
                            .append(",failure,")
                            .append(TIME.format(start))
                            .append(',')
                            .append(TIME.format(start.plusSeconds(stop)))
                            .append('\n');
                    events++;
                }
                now += life + stop;
            }
        }
        Files.createDirectories(folder.resolve("logs"));
        for (int month = 0; month < MONTHS; month++) {
            Files.writeString(
                    folder.resolve("logs/" + YearMonth.from(START).plusMonths(month) + ".csv"), months.get(month));
        }
        Files.writeString(folder.resolve("lives.csv"), lives);
        Files.writeString(job(), """
            name: generated
            title: An invented plant
            input: {files: [logs/*.csv]}
            observation: {end: 2024-12-31}
            defaults: {installed: 2015-01-01, preventive-hours: 2, preventive-cost: 1000, failure-cost: 5000}
            """);
        return events;
    }

    public Path job() {
        return folder.resolve("job.yml");
    }
}
