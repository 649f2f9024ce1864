package andal.ingest;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Stamp;
import andal.ingest.table.Limit;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.TextTable;
import andal.plant.AgeRow;
import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.LifetimeRow;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import andal.plant.TableKind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over the tables of a file, in which every row below a header becomes a record or is accounted for. */
final class TablePass {
    private final JobSettings job;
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
    private long lives;

    TablePass(JobSettings job, CellReader cells, Phrasebook words) {
        this.job = job;
        this.cells = cells;
        this.words = words;
        this.parser = new RowParser(job);
    }

    void read(Table table, Header first) {
        Header[] current = {adopt(table, first)};
        table.read(row -> {
            if (row.number() > first.row().number()) {
                current[0] = take(
                        table, new RowValues(current[0], row, new SourceRow(table.name(), row.number()), cells, words));
            }
            return true;
        });
    }

    void remark(Finding finding) {
        remarks.add(finding);
    }

    ParsedFile result() {
        Instant first =
                events.stream().map(Event::start).min(Comparator.naturalOrder()).orElse(null);
        return new ParsedFile(
                events,
                lifetimes,
                ages,
                skipped.stream()
                        .map(row -> row.near() == null ? new SkippedRow(first, row.rejection(), row.source()) : row)
                        .toList(),
                doubts,
                remarks,
                columnsFound,
                Conventions.UNKNOWN,
                Conventions.UNKNOWN);
    }

    /** Returns the header for the rows that follow, since joined exports may repeat it in another order. */
    private Header take(Table table, RowValues values) {
        try {
            refuseShiftedCells(table, values);
            record(values);
            compareTwins(values);
        } catch (UnreadableRow unreadable) {
            Header repeated = values.header().isEchoedBy(values.row())
                    ? new Header(values.row(), job.input().columns())
                    : null;
            boolean isHeader = repeated != null
                    && repeated.kind() != null
                    && repeated.score() >= values.header().score() - 1;
            boolean noData = isHeader || Furniture.isNoData(values) || parser.isIgnored(values);
            skipped.add(
                    noData
                            ? new SkippedRow(null, null, values.source())
                            : new SkippedRow(
                                    day(values),
                                    Finding.at(
                                            FindingCode.REJECTED_ROW,
                                            values.source(),
                                            words.say("rejected-row", unreadable.cause())),
                                    values.source()));
            return repeated != null && isHeader ? adopt(table, repeated) : values.header();
        }
        return values.header();
    }

    private void record(RowValues values) throws UnreadableRow {
        TableKind kind = values.header().kind();
        if (values.row().cell(0).startsWith("# ")) {
            ignore(values);
        } else if (kind == TableKind.EVENT_LOG) {
            events.add(parser.event(values, doubts));
        } else if (Furniture.isTotal(values) || parser.isIgnored(values)) {
            ignore(values);
        } else if (kind == TableKind.AGES) {
            ages.add(parser.age(values));
        } else {
            LifetimeRow row = parser.lifetime(values, doubts);
            lives += row.count();
            Limit.COUNT.check(lives, values.source().file(), values.source().row());
            lifetimes.add(row);
        }
    }

    private void ignore(RowValues values) {
        skipped.add(new SkippedRow(null, null, values.source()));
    }

    private @Nullable Instant day(RowValues values) {
        try {
            return Optional.ofNullable(values.stamp(Column.START))
                    .map(Stamp::date)
                    .map(day -> day.atStartOfDay(job.timeZone()).toInstant())
                    .orElse(null);
        } catch (UnreadableRow noDate) {
            return null;
        }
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
            } else if (job.input().columns().containsKey(column.key())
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
