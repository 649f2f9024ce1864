package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.Conventions;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.FileEntry;
import andal.plant.JobSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses all versions of a log's files. One that cannot show its own habits borrows those that the others agree on. */
public final class LogReader {
    private static final int REASONS_QUOTED = 3;

    private final JobSettings job;

    /** A first attempt: parsed, or waiting for a habit. */
    private record Attempt(
            SourceFile source,
            String name,
            Conventions shown,
            @Nullable ParsedFile parsed,
            @Nullable BadInputException fault) {}

    public LogReader(JobSettings job) {
        this.job = job;
    }

    /**
     * Returns the versions in the order given, which is oldest first.
     *
     * @param known what an earlier run parsed from a version under a name, or null
     */
    public List<ReadFile> read(List<SourceFile> versions, BiFunction<SourceFile, String, @Nullable ParsedFile> known) {
        Map<String, String> names =
                names(versions.stream().map(SourceFile::path).collect(Collectors.toSet()));
        List<Attempt> attempts = versions.parallelStream()
                .map(source -> attempt(source, Objects.requireNonNull(names.get(source.path())), known))
                .toList();
        Conventions agreed =
                Conventions.agreed(attempts.stream().map(Attempt::shown).toList());
        List<ReadFile> files = new ArrayList<>();
        for (Attempt attempt : attempts) {
            // Thrown here, so that the message is always about the first bad file.
            if (attempt.fault() != null) {
                throw attempt.fault();
            }
            ParsedFile parsed = attempt.parsed();
            boolean borrowsUnit = parsed != null
                    && parsed.used().durationUnit() == null
                    && agreed.durationUnit() != null
                    && (agreed.durationUnit() != InputSettings.DurationUnit.HOURS || doubtsItsUnit(parsed));
            files.add(
                    parsed == null || borrowsUnit
                            ? read(
                                    attempt.source(),
                                    attempt.name(),
                                    attempt.source().settled().orElse(agreed).under(entry(attempt.source())))
                            : new ReadFile(attempt.source(), attempt.name(), parsed));
        }
        return files;
    }

    /** Reads one version with the habits that it may borrow. */
    public ReadFile read(SourceFile source, String name, Conventions borrowed) {
        FileEntry entry = borrowed.entry() == null ? entry(source) : borrowed.entry();
        return new ReadFile(
                source,
                name,
                new LogFile(job, name, source.content().get(), entry)
                        .read(borrowed)
                        .settledContent());
    }

    /** How each table of a version is understood. */
    public List<TableSurvey> survey(SourceFile source, String name) {
        return TableSurvey.of(new LogFile(job, name, source.content().get(), entry(source)));
    }

    /** Everything in the job that bears on what parsing this version gives. */
    public String parseKey(SourceFile source) {
        InputSettings input = job.input();
        return Arrays.asList(
                        job.name(),
                        job.language(),
                        job.timeZone(),
                        job.timeUnit(),
                        input.columns(),
                        input.types(),
                        Conventions.of(input),
                        input.encoding(),
                        input.sheet(),
                        input.answers(),
                        entry(source))
                .toString();
    }

    /** Refuses a log with no rows, a file with too many rejected ones, and a configured column that no file has. */
    public void refuseUnfit(List<ReadFile> files) {
        Map<String, ReadFile> latest = new LinkedHashMap<>();
        files.forEach(file -> latest.put(file.source().path(), file));
        refuseMissingColumns(job.input().columns(), files);
        for (FileEntry entry : job.input().entries()) {
            refuseMissingColumns(
                    entry.columns(),
                    files.stream()
                            .filter(file -> entry.equals(file.parsed().used().entry()))
                            .toList());
        }
        latest.values().forEach(this::refuseManyRejections);
        if (files.stream()
                .allMatch(
                        file -> file.parsed().rows() == file.parsed().skipped().size())) {
            throw new BadInputException(latest.values().stream()
                            .limit(REASONS_QUOTED)
                            .map(ReadFile::name)
                            .collect(Collectors.joining(", "))
                    + ": the log has a header but no rows of data. Export it again, or check input.files.");
        }
    }

    private void refuseMissingColumns(Map<String, List<String>> columns, List<ReadFile> files) {
        columns.forEach((column, titles) -> {
            if (!files.isEmpty()
                    && files.stream()
                            .noneMatch(file -> file.parsed().columnsFound().contains(column))) {
                throw new BadInputException(job.file() + ": input.columns." + column + " names \""
                        + String.join("\", \"", titles) + "\", which is not in the header of "
                        + files.get(0).name() + " or any other file. Copy it as it stands there.");
            }
        });
    }

    private void refuseManyRejections(ReadFile file) {
        List<Finding> rejections = file.parsed().skipped().stream()
                .map(SkippedRow::rejection)
                .filter(Objects::nonNull)
                .toList();
        if (100.0 * rejections.size()
                > job.input().maxRejectedPercent() * file.parsed().rows()) {
            throw new BadInputException(file.name() + ": " + rejections.size() + " of "
                    + file.parsed().rows()
                    + " rows are rejected, which is more than input.max-rejected-percent allows. Mend them, or raise that setting."
                    + rejections.stream()
                            .limit(REASONS_QUOTED)
                            .map(finding ->
                                    "\n  " + finding.file() + ", row " + finding.row() + ": " + finding.message())
                            .collect(Collectors.joining()));
        }
    }

    private Attempt attempt(
            SourceFile source, String name, BiFunction<SourceFile, String, @Nullable ParsedFile> known) {
        ParsedFile cached = known.apply(source, name);
        if (cached != null) {
            return new Attempt(source, name, cached.shown(), cached, null);
        }
        try {
            CellReader.Reading<ParsedFile> reading =
                    new LogFile(job, name, source.content().get(), entry(source)).read(source.settled());
            return new Attempt(
                    source, name, reading.shown(), reading.ambiguity() == null ? reading.content() : null, null);
        } catch (BadInputException fault) {
            return new Attempt(source, name, Conventions.UNKNOWN, null, fault);
        }
    }

    /** A version that has left {@code input.files} keeps the entry that it had. Null in a job that reads every file alike. */
    private @Nullable FileEntry entry(SourceFile source) {
        FileEntry settled = source.settled().entry();
        if (job.input().entries().isEmpty() && settled == null) {
            return null;
        }
        return Stream.concat(
                        job.input().entries().stream(),
                        job.input().files().stream().map(FileEntry::plain))
                .filter(entry -> FileFinder.names(job, entry.path(), source.path()))
                .findFirst()
                .orElse(settled == null ? FileEntry.plain(source.path()) : settled);
    }

    private static boolean doubtsItsUnit(ParsedFile parsed) {
        return parsed.remarks().stream().anyMatch(remark -> remark.code() == FindingCode.DOUBTFUL_UNIT);
    }

    private static Map<String, String> names(Set<String> paths) {
        Map<String, Long> uses = paths.stream()
                .flatMap(LogReader::endings)
                .collect(Collectors.groupingBy(ending -> ending, Collectors.counting()));
        return paths.stream()
                .collect(Collectors.toMap(
                        path -> path,
                        path -> endings(path)
                                .filter(ending -> uses.getOrDefault(ending, 0L) == 1)
                                .findFirst()
                                .orElse(path)));
    }

    /** c, then b/c, then a/b/c. */
    private static Stream<String> endings(String path) {
        return IntStream.iterate(path.length() - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> i == 0 || path.charAt(i - 1) == '/')
                .mapToObj(path::substring);
    }
}
