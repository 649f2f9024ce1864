package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.Tables;
import andal.ingest.table.TextTable;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SourceRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An opened log, lifetimes table or ages table, with the header of each of its sheets. */
final class LogFile {
    private final JobSettings job;
    private final String name;
    private final Map<Table, Header> headed = new LinkedHashMap<>();
    private final List<Table> unheaded = new ArrayList<>();

    LogFile(JobSettings job, String name, byte[] content) {
        this.job = job;
        this.name = name;
        Map<String, List<String>> columns = job.input().columns();
        List<Table> tables = tables(job, name, content);
        for (Table table : tables) {
            HeaderSearch.find(table.topRows(), columns)
                    .filter(header -> header.kind() != null)
                    .ifPresentOrElse(header -> headed.put(table, header), () -> unheaded.add(table));
        }
        if (headed.isEmpty()) {
            throw noHeader(tables.get(0));
        }
    }

    static List<Table> tables(JobSettings job, String name, byte[] content) {
        return Tables.open(
                name,
                content,
                job.input().encoding(),
                job.input().sheet(),
                row -> HeaderSearch.mayBeHeader(row)
                        ? new Header(row, job.input().columns()).score()
                        : 0);
    }

    Map<Table, Header> headers() {
        return headed;
    }

    List<Table> sheetsWithoutHeader() {
        return unheaded;
    }

    CellReader.Reading<ParsedFile> read(Conventions borrowed) {
        Phrasebook words = Phrasebook.of("findings", job.language());
        return CellReader.read(name, Conventions.of(job.input()), borrowed, cells -> {
            TablePass pass = new TablePass(job, cells, words);
            headed.forEach(pass::read);
            headed.keySet().stream()
                    .filter(TextTable.class::isInstance)
                    .flatMap(table ->
                            ((TextTable) table).guessedEncoding(job.input().encoding()).stream())
                    .forEach(guess -> pass.remark(new Finding(
                            FindingCode.GUESSED_ENCODING,
                            Severity.WARNING,
                            name,
                            null,
                            words.say("guessed-encoding", guess))));
            unheaded.stream()
                    .filter(LogFile::looksLikeALog)
                    .forEach(sheet -> pass.remark(Finding.at(
                            FindingCode.SKIPPED_SHEET, new SourceRow(sheet.name(), 1), words.say("skipped-sheet"))));
            return pass.result();
        });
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
        if (name.toLowerCase(Locale.ROOT).endsWith(".xls")) {
            return new BadInputException(name + ": an old .xls file cannot be read. " + Tables.SAVE_AS_XLSX);
        }
        List<Row> top = table.topRows();
        if (top.isEmpty()) {
            return new BadInputException(name + ": the file has no header and no rows. Export it again, or remove it.");
        }
        Row best = HeaderSearch.find(top, job.input().columns())
                .filter(header -> header.score() > 0)
                .map(Header::row)
                .orElse(top.get(0));
        return new BadInputException(table.name() + ", row " + best.number()
                + ": no start column (nor end with downtime, life or age) among: "
                + best.filledCells().stream().limit(30).map(RowValues::quote).collect(Collectors.joining(", "))
                + ". Name it in the job file, as in input.columns: {start: YOUR HEADER}.");
    }
}
