package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.CellReader.Reading;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Quote;
import andal.ingest.header.Column;
import andal.ingest.header.HeadedFile;
import andal.ingest.header.Header;
import andal.ingest.header.HeaderSearch;
import andal.ingest.header.Heading;
import andal.ingest.row.RowParser;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.TextTable;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.FileEntry;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An opened log, lifetimes table or ages table, with the header of each of its sheets. */
final class LogFile {
    private final JobSettings job;
    private final String name;
    private final @Nullable FileEntry entry;
    private final InputSettings input;
    private final HeadedFile tables;

    /** The entry is null in a job that reads every file alike. */
    LogFile(JobSettings job, String name, byte[] content, @Nullable FileEntry entry) {
        this.job = job;
        this.name = name;
        this.entry = entry;
        this.input = entry == null ? job.input() : job.input().with(entry);
        this.tables = HeadedFile.open(name, content, input, job.timeUnit());
        if (tables.headers().isEmpty()) {
            throw noHeader(tables.unheaded().get(0));
        }
        tables.headers().forEach(this::refuseMisfit);
    }

    InputSettings input() {
        return input;
    }

    Map<Table, Header> headers() {
        return tables.headers();
    }

    List<Table> sheetsWithoutHeader() {
        return tables.unheaded();
    }

    Reading<ParsedFile> read(Conventions borrowed) {
        Phrasebook words = Phrasebook.of("reading", job.language());
        Reading<TablePass> reading = CellReader.read(name, Conventions.of(input), borrowed, cells -> {
            TablePass pass = new TablePass(job, entry == null ? FileEntry.plain(name) : entry, cells, words);
            headers().forEach(pass::read);
            return pass;
        });
        TablePass pass = reading.content();
        headers().keySet().stream()
                .filter(TextTable.class::isInstance)
                .flatMap(table -> ((TextTable) table).guessedEncoding(input.encoding()).stream())
                .forEach(guess -> pass.remark(new Finding(
                        FindingCode.GUESSED_ENCODING,
                        Severity.WARNING,
                        name,
                        null,
                        words.say("guessed-encoding", guess))));
        sheetsWithoutHeader().stream()
                .filter(LogFile::looksLikeALog)
                .forEach(sheet -> pass.remark(Finding.at(
                        FindingCode.SKIPPED_SHEET, new SourceRow(sheet.name(), 1), words.say("skipped-sheet"))));
        Conventions used = reading.used().under(entry);
        return new Reading<>(pass.result(name, reading.shown(), used), reading.shown(), used, reading.ambiguity());
    }

    /** A table that would give wrong figures from its first row to its last. */
    private void refuseMisfit(Table table, Header header) {
        if (!header.intervalBounds().isEmpty()) {
            throw RowParser.intervalCensored(
                    table.name(),
                    header.row().number(),
                    "the header (" + String.join(", ", header.intervalBounds()) + ")");
        }
        for (Column column : List.of(Column.LIFE, Column.ENTRY, Column.AGE, Column.METER)) {
            Heading heading = header.heading(column);
            if (header.reads(column) && !heading.agreesWith(job.timeUnit())) {
                throw new BadInputException(
                        table.name() + ", row " + header.row().number() + ": the unit of \""
                                + Quote.of(header.titles(column).get(0)) + "\" contradicts the job, which counts in "
                                + job.timeUnit().key() + ". Set time-unit: "
                                + Objects.requireNonNullElse(heading.use(), LifeUnit.HOURS)
                                        .key() + " in the job file"
                                + (column == Column.METER ? ", or input.columns.meter: [] to go by the dates." : "."));
            }
        }
    }

    private static boolean looksLikeALog(Table sheet) {
        return sheet.topRows().stream()
                        .filter(row -> row.filledCells().size() > 2
                                && row.cells().stream()
                                        .anyMatch(
                                                cell -> DateText.parse(cell) != null && NumberText.parse(cell) == null))
                        .count()
                > 1;
    }

    private BadInputException noHeader(Table table) {
        List<Row> top = table.topRows();
        if (top.isEmpty()) {
            return new BadInputException(name + ": the file has no header and no rows. Export it again, or remove it.");
        }
        if (HeaderSearch.withoutTitles(top, tables.rules()).isPresent()) {
            return new BadInputException(table.name() + ", row " + top.get(0).number()
                    + ": no start column, since the file has no header. Name the columns by number, as in"
                    + " input.columns: {machine: \"#1\", start: \"#2\"}, or let init propose them.");
        }
        Row best = HeaderSearch.find(top, tables.rules())
                .filter(header -> header.score() > 0)
                .map(Header::row)
                .orElse(top.get(0));
        return new BadInputException(table.name() + ", row " + best.number()
                + ": no start column (nor end with downtime, life or age) among: "
                + best.filledCells().stream().limit(30).map(Quote::of).collect(Collectors.joining(", "))
                + ". Name it in the job file, as in input.columns: {start: YOUR HEADER}.");
    }
}
