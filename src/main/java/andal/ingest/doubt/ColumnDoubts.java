package andal.ingest.doubt;

import andal.ingest.cell.Quote;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.profile.Candidates;
import andal.ingest.profile.Candidates.Candidate;
import andal.ingest.profile.ColumnProfile;
import andal.ingest.profile.TableProfile;
import andal.ingest.row.RowValues;
import andal.ingest.vocabulary.Hint;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.FileEntry;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Columns that seem to hold what the table is read without, and blanks that may mean "as above". */
final class ColumnDoubts {
    private static final List<Column> NAMES = List.of(Column.MACHINE, Column.COMPONENT);

    private final Header header;
    private final boolean typed;
    private final boolean blanksSettled;
    private final TableProfile profile;
    private int rows;

    ColumnDoubts(Header header, InputSettings input, FileEntry entry) {
        this.header = header;
        this.typed = entry.type() != null;
        this.blanksSettled = input.answers().fillDown() != null;
        Stream<Column> read = header.has(Column.TYPE)
                ? NAMES.stream()
                : Stream.of(Column.MACHINE, Column.COMPONENT, Column.STATUS, Column.MODE, Column.DESCRIPTION);
        this.profile = new TableProfile(
                header,
                Stream.concat(
                        header.unread().stream(),
                        read.flatMap(column -> header.columns(column).stream().limit(1))));
    }

    void see(RowValues values) {
        rows++;
        profile.add(header, values.row());
    }

    List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        Candidates candidates = new Candidates(header, profile);
        Optional<ColumnProfile> machine = candidates.machine().map(Candidate::column);
        boolean eventLog = header.kind() == TableKind.EVENT_LOG;
        machine.filter(column -> column.distinct() > 1 && (eventLog || column.recurs()))
                .ifPresent(column -> doubts.add(about(FindingCode.NO_MACHINE_COLUMN, "no-machine-column", column)));
        if (eventLog) {
            candidates
                    .type()
                    .map(Candidate::column)
                    .filter(column -> !typed)
                    .ifPresent(column -> doubts.add(about(FindingCode.NO_TYPE_COLUMN, "no-type-column", column)));
            candidates
                    .component()
                    .map(Candidate::column)
                    .filter(column -> column.isNearlyFull()
                            && column.distinct() > 1
                            && !column.hints(Hint.OTHER)
                            && !machine.equals(Optional.of(column)))
                    .ifPresent(column -> doubts.add(unread(Column.COMPONENT, column)));
            candidates.actualStart().ifPresent(column -> doubts.add(unread(Column.START, column)));
            candidates.end().ifPresent(column -> doubts.add(unread(Column.END, column)));
            candidates.status().ifPresent(found -> doubts.add(unread(Column.STATUS, found.column())));
            candidates.downtime().ifPresent(found -> doubts.add(unread(Column.DOWNTIME, found.column())));
            candidates.costs().stream().limit(1).forEach(column -> doubts.add(unread(Column.COST, column)));
        }
        NAMES.stream()
                .flatMap(column -> profile.of(header, column).stream())
                .filter(column -> !blanksSettled && column.looksFilledDown())
                .findFirst()
                .ifPresent(column -> doubts.add(Doubt.of(
                        FindingCode.BLANK_CELLS,
                        "blank-cells",
                        column.rows() - column.filled(),
                        Quote.of(column.title()))));
        return doubts;
    }

    private Doubt about(FindingCode code, String phrase, ColumnProfile column) {
        return Doubt.of(code, phrase, rows, Quote.of(column.title()), Doubt.quoted(column.examples()));
    }

    private static Doubt unread(Column meaning, ColumnProfile column) {
        return Doubt.of(
                FindingCode.UNREAD_COLUMN,
                "unread-column." + meaning.key(),
                column.filled(),
                Quote.of(column.title()),
                Doubt.quoted(column.examples()));
    }
}
