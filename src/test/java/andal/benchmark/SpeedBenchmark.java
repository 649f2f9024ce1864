package andal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Times whole runs of {@code ./andal}, beside the R script that an analyst would write instead. Run from the checkout. */
public final class SpeedBenchmark {
    private static final Path WORK = Path.of("target", "benchmark").toAbsolutePath();
    private static final Pattern STEP =
            Pattern.compile("^(\\S+) INFO (?:Executing step: \\[(\\w+)]|Job: .* completed)");
    private static final int REPEATS = 5;

    private record Timing(double seconds, long peakMegabytes, String steps) {}

    private SpeedBenchmark() {}

    /** Each argument is components x failures each, such as 1000x100, or the kinds of part in an ordinary plant. */
    public static void main(String[] sizes) throws Exception {
        Files.createDirectories(WORK);
        System.out.println(
                "| Plant | Events | Andal (s) | Peak memory (MB) | R (s) | By step (s) |\n|---|---|---|---|---|---|");
        System.out.printf(
                Locale.ROOT,
                "| `--help` | | %.1f | | | |%n",
                time(List.of("./andal", "--help")).seconds());
        print("Electrolysis sample", 1176, median(Path.of("jobs/electrolysis-monthly.yml")), "");
        for (String size : sizes.length == 0
                ? new String[] {"1000x100", "10000x100", "1x100000", "1x1000000", "200", "2000"}
                : sizes) {
            int[] parts =
                    Arrays.stream(size.split("x")).mapToInt(Integer::parseInt).toArray();
            if (parts.length == 1) {
                WordedPlant plant = new WordedPlant(WORK.resolve(size), parts[0]);
                print(
                        String.format(Locale.ROOT, "Ordinary, %,d kinds of part in free text", parts[0]),
                        plant.write(),
                        median(plant.job()),
                        "");
            } else {
                GeneratedPlant plant = new GeneratedPlant(WORK.resolve(size), parts[0], parts[1]);
                measure(plant, plant.write(), parts[0], parts[1]);
            }
        }
    }

    /** Andal and R take turns, so that a shared machine's changing speed falls on both. */
    private static void measure(GeneratedPlant plant, long events, int components, int failures) throws Exception {
        boolean compared = components > 1;
        boolean withR = compared && hasR();
        List<Timing> first = new ArrayList<>();
        List<Timing> later = new ArrayList<>();
        List<Timing> script = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            first.add(run(plant.job(), freshOutput()));
            if (withR) {
                script.add(time(List.of(
                        "Rscript",
                        "src/test/resources/benchmark/analyst.R",
                        plant.folder().resolve("lives.csv").toString())));
            }
            if (compared) {
                later.add(nextMonth(plant));
            }
        }
        String r = withR
                ? String.format(Locale.ROOT, "%.1f", median(script).seconds())
                : compared ? "R is missing: install r-cran-survival" : "";
        print(String.format(Locale.ROOT, "%,d × %,d", components, failures), events, median(first), r);
        if (compared) {
            print("The same, as a next month", events, median(later), "");
        }
    }

    private static Timing median(Path job) throws Exception {
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            timings.add(run(job, freshOutput()));
        }
        return median(timings);
    }

    private static Timing median(List<Timing> timings) {
        return timings.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(timings.size() / 2);
    }

    /** With all but the last month's file already imported. */
    private static Timing nextMonth(GeneratedPlant plant) throws Exception {
        Path output = freshOutput();
        Path last = plant.folder().resolve("logs/2024-12.csv");
        Path aside = Files.move(last, plant.folder().resolve("aside"));
        time(List.of(
                "./andal",
                "run",
                plant.job().toString(),
                "--output",
                output.toString(),
                "--period",
                "2024-11",
                "--quiet"));
        Files.move(aside, last);
        return run(plant.job(), output);
    }

    private static Path freshOutput() throws IOException {
        Path output = WORK.resolve("output");
        if (Files.exists(output)) {
            PathUtils.deleteDirectory(output);
        }
        return output;
    }

    private static Timing run(Path job, Path output) throws Exception {
        Timing timing = time(List.of("./andal", "run", job.toString(), "--output", output.toString(), "--quiet"));
        try (Stream<Path> logs = Files.walk(output.resolve("_logs"))) {
            List<Matcher> marks = Files.readAllLines(logs.filter(Files::isRegularFile)
                            .max(Comparator.naturalOrder())
                            .orElseThrow())
                    .stream()
                    .map(STEP::matcher)
                    .filter(Matcher::find)
                    .toList();
            return new Timing(
                    timing.seconds(),
                    timing.peakMegabytes(),
                    IntStream.range(0, marks.size() - 2)
                            .mapToObj(i -> String.format(
                                    Locale.ROOT,
                                    "%s %.1f",
                                    marks.get(i).group(2),
                                    Duration.between(
                                                            Instant.parse(
                                                                    marks.get(i).group(1)),
                                                            Instant.parse(marks.get(i + 1)
                                                                    .group(1)))
                                                    .toMillis()
                                            / 1000.0))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static boolean hasR() throws InterruptedException {
        try {
            time(List.of("Rscript", "-e", "library(survival)"));
            return true;
        } catch (IOException missing) {
            return false;
        }
    }

    private static Timing time(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().merge("JAVA_OPTS", "-Xmx1g", (given, limit) -> limit + " " + given);
        long started = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, residentPeak(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(command + " ended with status " + process.exitValue());
        }
        return new Timing((System.nanoTime() - started) / 1e9, peak, "");
    }

    /** In megabytes; zero where there is no /proc, or once the process has gone. */
    private static long residentPeak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }

    private static void print(String plant, long events, Timing timing, String r) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %d | %s | %s |%n",
                plant,
                events,
                timing.seconds(),
                timing.peakMegabytes(),
                r,
                timing.steps());
    }
}
