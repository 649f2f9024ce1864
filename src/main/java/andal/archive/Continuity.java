package andal.archive;

import andal.ingest.FileFinder;
import andal.ingest.LogReader;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.plant.Aliases;
import andal.plant.BadInputException;
import andal.plant.Event;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the logs that a job has on disk stand to those in an archive. Two plants may number their machines alike. */
enum Continuity {
    /** Files that the archive holds, or most of its rows again, or those files and what followed them. */
    SAME_HISTORY,
    /** Files that the archive holds, beside others that add to its months or to its machines. */
    SOME_FILES,
    /** Nothing that speaks against the same plant, and no proof of it. */
    POSSIBLE,
    /** There is no log on disk. */
    NO_LOGS,
    /** Other machines, or another account of the same months. */
    OTHER_PLANT;

    /**
     * A row of any kind of log.
     *
     * @param time null in a table without dates
     */
    private record Row(String machine, @Nullable Long time, double life) {}

    /** The usual case, which takes no parsing. */
    static boolean mostLogsAreIn(Archive archive, JobSettings job) {
        List<SourceFile> logs = onDisk(job);
        Set<String> archived = Set.copyOf(archive.manifest().files().values());
        return logs.stream().filter(log -> archived.contains(log.sha256())).count() * 2 > logs.size();
    }

    static Continuity of(JobSettings job, Archive archive) throws IOException {
        List<SourceFile> logs = onDisk(job);
        Set<String> archived = Set.copyOf(archive.manifest().files().values());
        Set<SourceFile> fresh =
                logs.stream().filter(log -> !archived.contains(log.sha256())).collect(Collectors.toSet());
        if (fresh.isEmpty()) {
            return logs.isEmpty() ? NO_LOGS : SAME_HISTORY;
        }
        try {
            List<ReadFile> files = new ArrayList<>(new LogReader(job).read(logs, (source, name) -> null));
            files.removeIf(file -> !fresh.contains(file.source()));
            return of(rows(job, files), told(job, archive), fresh.size() < logs.size());
        } catch (BadInputException unreadableAlone) {
            // The run either refuses the file too, or reads it with the habits of the job's earlier ones.
            return fresh.size() < logs.size() ? SOME_FILES : POSSIBLE;
        }
    }

    private static Continuity of(Set<Row> brought, Told told, boolean withArchivedFiles) {
        long repeated = brought.stream().filter(told.rows()::contains).count();
        if (repeated * 2 > Math.min(told.rows().size(), brought.size())) {
            return SAME_HISTORY;
        }
        LongSummaryStatistics span = told.rows().stream()
                .map(Row::time)
                .filter(Objects::nonNull)
                .collect(Collectors.summarizingLong(Long::longValue));
        long rivals = brought.stream()
                .filter(row -> row.time() == null || (row.time() >= span.getMin() && row.time() <= span.getMax()))
                .filter(row -> !told.rows().contains(row))
                .count();
        boolean sharesAMachine = brought.isEmpty()
                || brought.stream().anyMatch(row -> told.machines().contains(row.machine()));
        if (withArchivedFiles) {
            if (sharesAMachine && rivals == 0) {
                return SAME_HISTORY;
            }
            return sharesAMachine ? SOME_FILES : OTHER_PLANT;
        }
        // A late log is small beside the history. A table without dates may have been corrected throughout.
        boolean retold = span.getCount() > 0 && rivals * 2 > told.rows().size();
        return sharesAMachine && !retold ? POSSIBLE : OTHER_PLANT;
    }

    /** What an archive tells of its plant. */
    private record Told(Set<String> machines, Set<Row> rows) {}

    /** Its logs are read by today's settings, as the new ones are. Where they cannot be, its machines are still known. */
    private static Told told(JobSettings job, Archive archive) throws IOException {
        Set<Row> rows;
        try {
            rows = rows(job, ArchivedInputs.of(archive).readLogs(archive, job));
        } catch (IOException | BadInputException unreadable) {
            rows = Set.of();
        }
        return new Told(
                Ledger.results(archive.folder()).components().stream()
                        .map(component -> Names.key(component.machine()))
                        .collect(Collectors.toSet()),
                rows);
    }

    private static Set<Row> rows(JobSettings job, List<ReadFile> files) {
        Aliases aliases = new Aliases(job.input().aliases());
        Map<String, String> keys = new HashMap<>();
        UnaryOperator<String> key = machine -> keys.computeIfAbsent(machine, name -> Names.key(aliases.apply(name)));
        Set<Row> rows = new HashSet<>();
        for (ReadFile file : files) {
            for (Event event : file.parsed().events()) {
                if (event.machine() != null) {
                    rows.add(new Row(key.apply(event.machine()), event.start().getEpochSecond(), 0));
                }
            }
            file.parsed()
                    .lifetimes()
                    .forEach(row -> rows.add(new Row(key.apply(row.id().machine()), null, row.life())));
            file.parsed()
                    .ages()
                    .forEach(row -> rows.add(new Row(key.apply(row.id().machine()), null, row.age())));
        }
        return rows;
    }

    private static List<SourceFile> onDisk(JobSettings job) {
        try {
            return FileFinder.find(job, List.of());
        } catch (BadInputException none) {
            return List.of();
        }
    }
}
