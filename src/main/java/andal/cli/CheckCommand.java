package andal.cli;

import andal.analysis.SystemLayout;
import andal.analysis.history.PlantHistory;
import andal.ingest.FileFinder;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.RowFate;
import andal.ingest.SkippedRow;
import andal.ingest.SourceFile;
import andal.ingest.TableSurvey;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.Quote;
import andal.ingest.parts.LogTexts;
import andal.ingest.parts.PartRules;
import andal.ingest.parts.UncoveredPhrases;
import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import andal.plant.RowCounts;
import andal.plant.TableKind;
import andal.report.MissingGlyphs;
import andal.report.PdfReport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal check}. */
@Command(
        name = "check",
        description = "Show how each file and column is understood, and every finding. Stores nothing.")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_PHRASES = 15;
    private static final Set<EventType> PART_WORK =
            EnumSet.of(EventType.FAILURE, EventType.PREVENTIVE, EventType.INSPECTION);

    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    private Path file = Path.of("");

    @Option(
            names = "--period",
            paramLabel = "YYYY-MM",
            converter = PeriodConverter.class,
            description = "The month to check up to (default: as for run).")
    private @Nullable YearMonth period;

    @Option(names = "--rows", paramLabel = "FILE", description = "Also write a CSV file of how every row was read.")
    private @Nullable Path rowsFile;

    @Option(
            names = "--explain",
            description = "With --rows and input.parts: add each row's action, whether it renews, and its rules.")
    private boolean explain;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        JobSettings job = JobReader.read(JobPaths.single(file).file()).settings();
        YearMonth month =
                period == null ? JobRunner.defaultPeriod(job, terminal.clock().instant()) : period;
        PdfReport report = PdfReport.of(job.report());
        LogReader reader = new LogReader(job);
        List<ReadFile> files = reader.read(FileFinder.find(job, List.of()), (source, name) -> null);
        files.forEach(read -> describe(reader, read));
        try {
            reader.refuseUnfit(files);
        } catch (BadInputException refusal) {
            files.stream()
                    .flatMap(read -> read.parsed().skipped().stream())
                    .map(SkippedRow::rejection)
                    .filter(Objects::nonNull)
                    .forEach(this::print);
            if (rowsFile != null) {
                RowsFile.write(rowsFile, fatesOfRefused(job, month, files), job.timeZone(), null);
            }
            throw refusal;
        }
        PlantInput input = PlantInput.of(job, month, files);
        PlantHistory plant = PlantHistory.of(job, month, input.records());
        SystemLayout.check(job, plant);
        List<Finding> findings = Stream.concat(
                        plant.findings().stream(), MissingGlyphs.in(job, plant, report.typeface()).stream())
                .sorted(Finding.ORDER)
                .toList();
        findings.forEach(this::print);
        SourceFile table = input.parts();
        PartRules rules = table == null
                ? null
                : PartRules.read(
                        table.fileName(), table.content().get(), job.input().encoding());
        if (rules != null) {
            listUncovered(rules, input);
        }
        if (rowsFile != null) {
            RowsFile.write(rowsFile, input.fates(), job.timeZone(), explain ? rules : null);
            terminal.say("Wrote how each row was read to " + rowsFile + ".");
        }
        RowCounts rows = plant.rows();
        terminal.say("Up to the end of " + month + ": " + rows.read() + " rows read = " + rows.used() + " used + "
                + rows.duplicate() + " duplicate + " + rows.ignored() + " ignored + " + rows.rejected() + " rejected."
                + (input.laterRows() == 0
                        ? ""
                        : " Later rows, which wait for their month: " + input.laterRows() + "."));
        terminal.say("Components: " + plant.components().size() + ". Findings: " + findings.size()
                + ". Nothing was stored.");
        return Exit.DONE;
    }

    /** A log that a run would refuse is the one whose rows most need looking at. */
    private static Stream<RowFate> fatesOfRefused(JobSettings job, YearMonth month, List<ReadFile> files) {
        try {
            return PlantInput.of(job, month, files).fates();
        } catch (BadInputException nothingToUse) {
            return files.stream()
                    .flatMap(read -> read.parsed().skipped().stream())
                    .map(RowFate::of);
        }
    }

    /** The text of the work on components that no cell names. */
    static LogTexts textsWithoutComponent(Stream<Event> events) {
        LogTexts texts = new LogTexts();
        events.filter(event ->
                        !event.componentGiven() && PART_WORK.contains(event.type()) && event.description() != null)
                .forEach(event ->
                        texts.add(Objects.toString(event.machine(), ""), Objects.toString(event.description(), "")));
        return texts;
    }

    private void listUncovered(PartRules rules, PlantInput input) {
        List<UncoveredPhrases.Phrase> phrases =
                UncoveredPhrases.of(rules, textsWithoutComponent(input.records().events().stream()), MOST_PHRASES);
        if (!phrases.isEmpty()) {
            terminal.say("Frequent phrases that no rule of input.parts covers:");
        }
        phrases.forEach(phrase -> terminal.say("  \"" + phrase.phrase() + "\" in " + phrase.rows() + " rows, such as \""
                + Quote.of(phrase.example()) + "\""));
    }

    private void describe(LogReader reader, ReadFile read) {
        for (TableSurvey table : reader.survey(read.source(), read.name())) {
            TableKind kind = table.kind();
            terminal.say(table.name() + ": " + table.format()
                    + (kind == null
                            ? ", no header, not read"
                            : ", read as " + kind.key().replace('-', ' ')
                                    + (table.headerRow() == 0
                                            ? ", no header"
                                            : ", header in row " + table.headerRow())));
            table.columns()
                    .forEach((meaning, titles) -> terminal.say(String.format(
                            Locale.ROOT,
                            "  %-13s %s%s",
                            meaning,
                            String.join(" + ", titles),
                            table.units().containsKey(meaning)
                                    ? ", in "
                                            + String.valueOf(table.units().get(meaning))
                                                    .toLowerCase(Locale.ROOT)
                                    : "")));
            if (!table.unusedColumns().isEmpty()) {
                terminal.say("  not used      " + String.join(", ", table.unusedColumns()));
            }
            table.typeCodes()
                    .forEach(code -> terminal.say("  \"" + code.code() + "\" in " + code.rows() + " rows is "
                            + (code.type() == null
                                    ? "unknown: map it in input.types"
                                    : code.type().key())));
        }
        Conventions used = read.parsed().used();
        String habits = Stream.of(
                        habit("date-order", used.dateOrder()),
                        habit("decimal-mark", used.decimalMark()),
                        habit("duration-unit", used.durationUnit()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        if (used.entry() != null && used.entry().type() != null) {
            terminal.say("  its rows are  " + used.entry().type().key());
        }
        if (!habits.isEmpty()) {
            terminal.say("  read with     " + habits);
        }
        terminal.say("");
    }

    private static Optional<String> habit(String setting, @Nullable Keyed value) {
        return Optional.ofNullable(value).map(known -> setting + " " + known.key());
    }

    private void print(Finding finding) {
        terminal.say(finding.severity().key() + " " + finding.code().key()
                + (finding.file() == null ? "" : ": " + finding.file())
                + (finding.row() == null ? "" : ", row " + finding.row()) + ": " + finding.message());
    }
}
