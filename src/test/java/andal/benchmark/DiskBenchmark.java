package andal.benchmark;

import andal.cli.Andal;
import andal.cli.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Runs an invented plant month after month, and prints how the output folder grows. Arguments: MONTHS [KIND...]. */
public final class DiskBenchmark {
    private static final YearMonth FIRST = YearMonth.of(2015, 1);
    private static final int COMPONENTS = 40;
    /** About 0.9 MB. */
    private static final int ROWS_A_MONTH = 4_000;

    private static final String HEADER = "id,machine,component,start,downtime,cost,notes\n";
    private static final List<String> WORDS =
            List.of("checked replaced leaking noisy shift operator stopped cleaned again urgent found loose worn tested"
                    .split(" "));

    /** How the log arrives. */
    private enum Kind {
        /** A new file each month. */
        MONTHLY,
        /** One file, overwritten with the month's rows. */
        OVERWRITTEN,
        /** One file with all history, to which the month's rows are added. */
        GROWING,
        /** The same, newest first, and with a few old costs corrected each month. */
        REVISED
    }

    private DiskBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int months = arguments.length == 0 ? 12 : Integer.parseInt(arguments[0]);
        List<Kind> kinds = Stream.of(arguments)
                .skip(1)
                .map(kind -> Kind.valueOf(kind.toUpperCase(Locale.ROOT)))
                .toList();
        System.out.println("kind, month, MB of rows so far, MB of archives, MB of database");
        for (Kind kind : kinds.isEmpty() ? List.of(Kind.values()) : kinds) {
            Path folder = Files.createTempDirectory("andal-disk");
            try {
                play(kind, months, folder);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        }
    }

    private static void play(Kind kind, int months, Path folder) throws IOException {
        Path job = Files.writeString(
                folder.resolve("plant.yml"),
                "input: {files: [logs/*.csv], duration-unit: hours}\nreport: {detail-components: 0}\n");
        Path logs = Files.createDirectory(folder.resolve("logs"));
        Path output = folder.resolve("output");
        SplittableRandom random = new SplittableRandom(1);
        List<String> all = new ArrayList<>();
        for (int month = 1; month <= months; month++) {
            YearMonth period = FIRST.plusMonths(month - 1);
            List<String> fresh = rows(period, all.size(), random);
            for (int i = 0; kind == Kind.REVISED && i < 20 && !all.isEmpty(); i++) {
                int old = random.nextInt(all.size());
                all.set(old, all.get(old).replace(",0.5,", ",0.5,1"));
            }
            all.addAll(fresh);
            List<String> export = new ArrayList<>(kind == Kind.MONTHLY || kind == Kind.OVERWRITTEN ? fresh : all);
            if (kind == Kind.REVISED) {
                Collections.reverse(export);
            }
            Files.writeString(
                    logs.resolve((kind == Kind.MONTHLY ? period : "export") + ".csv"),
                    HEADER + String.join("", export));
            andal("run", job.toString(), "--output", output.toString(), "--period", period.toString(), "--quiet");
            if (month % Math.max(1, months / 4) == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%s, %d, %.1f, %.1f, %.1f%n",
                        kind,
                        month,
                        all.stream().mapToLong(String::length).sum() / 1e6,
                        megabytes(output.resolve("plant")),
                        megabytes(output.resolve("_state")));
            }
        }
        andal("verify", output.toString());
    }

    private static List<String> rows(YearMonth period, int before, SplittableRandom random) {
        List<String> rows = new ArrayList<>();
        int step = period.lengthOfMonth() * 24 * 60 / ROWS_A_MONTH;
        for (int i = 0; i < ROWS_A_MONTH; i++) {
            LocalDateTime start = period.atDay(1).atStartOfDay().plusMinutes((long) i * step + random.nextInt(step));
            int component = i % 4 * (COMPONENTS / 4) + random.nextInt(COMPONENTS / 4);
            StringBuilder notes = new StringBuilder();
            while (notes.length() < 170) {
                notes.append(WORDS.get(random.nextInt(WORDS.size())))
                        .append(random.nextInt(100))
                        .append(' ');
            }
            rows.add("W" + (before + i) + ",Machine " + component / 10 + ",Part " + component % 10 + "," + start
                    + ",0.5," + (100 + random.nextInt(900)) + ","
                    + notes.toString().strip() + "\n");
        }
        return rows;
    }

    private static void andal(String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);
        if (Andal.execute(new Terminal(both, both, Map.of(), Clock.systemUTC(), false), arguments) != 0) {
            throw new IllegalStateException(printed.toString());
        }
    }

    /** With a file that has several names counted once, as {@code du} does. */
    private static double megabytes(Path folder) throws IOException {
        Map<Object, Long> sizes = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
                sizes.put(Objects.requireNonNullElse(facts.fileKey(), file), facts.size());
            }
        }
        return sizes.values().stream().mapToLong(size -> size).sum() / 1e6;
    }
}
