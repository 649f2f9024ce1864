package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.NumberText;
import andal.ingest.doubt.FileDoubts;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.row.FillDown;
import andal.ingest.row.Furniture;
import andal.ingest.row.RowParser;
import andal.ingest.row.RowValues;
import andal.ingest.row.Subtotals;
import andal.ingest.row.UnreadableRow;
import andal.ingest.table.Limit;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.TextTable;
import andal.plant.AgeRow;
import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.FileEntry;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import andal.plant.TableKind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One pass over the tables of a file, in which every row below a header becomes a record or is accounted for. */
final class TablePass {
    private final InputSettings input;
    private final FileDoubts watch;
    private final CellReader cells;
    private final Phrasebook words;
    private final RowParser parser;
    private final List<Event> events = new ArrayList<>();
    private final List<LifetimeRow> lifetimes = new ArrayList<>();
    private final List<AgeRow> ages = new ArrayList<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private final List<Finding> doubts = new ArrayList<>();
    private final List<Finding> remarks = new ArrayList<>();
    private final Set<String> columnsFound = new TreeSet<>();
    private final Map<Integer, Column> twins = new TreeMap<>();
    private final Set<SourceRow> subtotalRows = new HashSet<>();
    private long lives;

    TablePass(JobSettings job, FileEntry entry, CellReader cells, Phrasebook words) {
        this.input = job.input().with(entry);
        this.cells = cells;
        this.words = words;
        this.parser = new RowParser(job, entry);
        this.watch = new FileDoubts(input, entry, parser.codes());
    }

    void read(Table table, Header first) {
        Sheet sheet = new Sheet(table, first);
        table.read(row -> {
            if (row.number() > first.row().number()) {
                sheet.take(row);
            }
            return true;
        });
        subtotalRows.addAll(sheet.subtotals.found());
    }

    void remark(Finding finding) {
        remarks.add(finding);
    }

    ParsedFile result(String name, Conventions shown, Conventions used) {
        Instant first = skipped.isEmpty() ? null : Event.firstStart(events).orElse(null);
        List<Finding> summaries = watch.findings(name, used.durationUnit() != null, words);
        doubts.removeIf(doubt -> watch.explains(summaries, doubt));
        remarks.addAll(summaries);
        return new ParsedFile(
                events,
                lifetimes,
                ages,
                skipped.stream()
                        .map(row -> new SkippedRow(
                                row.near() == null ? first : row.near(),
                                subtotalRows.contains(row.source()) ? null : row.rejection(),
                                row.source()))
                        .toList(),
                doubts,
                remarks,
                columnsFound,
                shown,
                used);
    }

    /** The state of one table as its rows go by. Joined exports may repeat the header in another order. */
    private final class Sheet {
        private final Table table;
        private final Subtotals subtotals = new Subtotals(parser);
        private Header header;
        private FillDown fill;

        Sheet(Table table, Header first) {
            this.table = table;
            this.header = adopt(table, first);
            this.fill = fillFor(first);
        }

        void take(Row typed) {
            RowValues values = new RowValues(header, typed, new SourceRow(table.name(), typed.number()), cells, words);
            boolean sumsAbove = header.kind() == TableKind.EVENT_LOG && subtotals.consider(values);
            if (sumsAbove && subtotals.isCalledTotal(values)) {
                ignore(values);
                return;
            }
            if (fill.isOn()) {
                // A heading such as "Mixer" gives its name to the rows below, and is itself no stop.
                Row filled = Furniture.isTotal(values) || header.isEchoedBy(typed) ? typed : fill.apply(typed);
                boolean noData = Furniture.isLabel(values) || (fill.fillsDates() && sumsAbove);
                values = noData ? values : new RowValues(header, filled, values.source(), cells, words);
            }
            try {
                refuseShiftedCells(table, values);
                record(values);
                compareTwins(values);
            } catch (UnreadableRow unreadable) {
                skip(values, typed, unreadable);
            }
        }

        private void record(RowValues values) throws UnreadableRow {
            TableKind kind = header.kind();
            if (values.row().cell(0).startsWith("# ")) {
                ignore(values);
            } else if (kind == TableKind.EVENT_LOG) {
                Event event = parser.event(values, doubts);
                events.add(event);
                subtotals.add(event);
                watch.see(values, event);
            } else if (Furniture.isTotal(values) || parser.isIgnored(values)) {
                ignore(values);
            } else if (kind == TableKind.AGES) {
                ages.add(parser.age(values));
                watch.see(values, null);
            } else {
                LifetimeRow row = parser.lifetime(values, doubts);
                lives += row.count();
                Limit.COUNT.check(lives, values.source().file(), values.source().row());
                lifetimes.add(row);
                watch.see(values, null);
            }
        }

        private void skip(RowValues values, Row typed, UnreadableRow unreadable) {
            Header repeated = header.isEchoedBy(typed) ? header.repeatedBy(typed) : null;
            if (repeated != null && repeated.kind() != null && repeated.score() >= header.score() - 1) {
                ignore(values);
                header = adopt(table, repeated);
                fill = fillFor(repeated);
            } else if (Furniture.isNoData(new RowValues(header, typed, values.source(), cells, words))) {
                ignore(values);
            } else if (parser.isIgnored(values)) {
                ignore(values);
                watch.see(values, null);
            } else {
                Instant day = parser.day(values);
                skipped.add(new SkippedRow(
                        day,
                        Finding.at(
                                FindingCode.REJECTED_ROW,
                                values.source(),
                                words.say("rejected-row", unreadable.cause())),
                        values.source()));
                if (day != null) {
                    watch.see(values, null);
                }
            }
        }

        private FillDown fillFor(Header titles) {
            return new FillDown(
                    titles, Objects.requireNonNullElse(input.answers().fillDown(), List.of()));
        }
    }

    private void ignore(RowValues values) {
        skipped.add(SkippedRow.ignored(values.source()));
    }

    /** An unquoted 3,5 in a file with commas moves every later cell. Commas in a closing remark do no harm. */
    private void refuseShiftedCells(Table table, RowValues values) throws UnreadableRow {
        Header header = values.header();
        Row row = values.row();
        int last = header.row().cells().size() - 1;
        if (row.cells().size() - 1 > last
                && table instanceof TextTable
                && IntStream.range(last + 1, row.cells().size())
                        .anyMatch(i -> !row.cell(i).isEmpty())) {
            boolean endsInRemark =
                    header.columns(Column.DESCRIPTION).contains(last) && NumberText.parse(row.cell(last)) == null;
            if (!endsInRemark) {
                throw new UnreadableRow(words.say("row.width", row.cells().size(), last + 1));
            }
        }
    }

    private Header adopt(Table table, Header header) {
        twins.clear();
        for (Column column : Column.values()) {
            if (header.isConfigured(column)) {
                columnsFound.add(column.key());
            } else if (input.columns().containsKey(column.key())
                    && !header.has(column)
                    && header.kind() == TableKind.EVENT_LOG) {
                remark(Finding.at(
                        FindingCode.DOUBTFUL_COLUMN,
                        new SourceRow(table.name(), header.row().number()),
                        words.say("missing-column", column.key())));
            }
            if (column != Column.DESCRIPTION && column != Column.DOWNTIME_UNIT) {
                header.twins(column).forEach(index -> twins.put(index, column));
            }
        }
        return header;
    }

    /** A repeated name is harmless until its columns disagree. */
    private void compareTwins(RowValues values) {
        if (twins.isEmpty()) {
            return;
        }
        twins.entrySet().removeIf(twin -> {
            String other = values.row().cell(twin.getKey());
            boolean differs = !other.isEmpty() && !other.equals(values.text(twin.getValue()));
            if (differs) {
                remark(Finding.at(
                        FindingCode.DOUBTFUL_COLUMN,
                        values.source(),
                        words.say(
                                "repeated-column",
                                values.header().titles(twin.getValue()).get(0),
                                twin.getValue().key(),
                                twin.getKey() + 1)));
            }
            return differs;
        });
    }
}
