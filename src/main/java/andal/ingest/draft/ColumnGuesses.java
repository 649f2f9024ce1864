package andal.ingest.draft;

import andal.ingest.cell.NumberText;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.header.Shape;
import andal.ingest.profile.Candidates;
import andal.ingest.profile.Candidates.Candidate;
import andal.ingest.profile.ColumnProfile;
import andal.ingest.row.Codes;
import andal.ingest.table.Row;
import andal.ingest.vocabulary.Hint;
import andal.plant.TableKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Proposes a column for each meaning that a file's header lacks, the plainest first, since each takes its column from the rest. */
final class ColumnGuesses {
    private static final int FEWEST_REASONS = 3;

    private final FileSketch file;

    ColumnGuesses(FileSketch file) {
        this.file = file;
    }

    void makeAll() {
        if (!file.isTable() || file.isEventLog()) {
            guessDates();
        }
        if (!file.isTable()) {
            return;
        }
        dropFalseType();
        take(Column.MACHINE, file.candidates().machine());
        file.candidates()
                .machineWithin()
                .ifPresent(number -> file.guess(
                        Column.MACHINE,
                        true,
                        List.of(file.profileOf(Column.MACHINE).orElseThrow(), number)));
        take(Column.COMPONENT, file.candidates().component());
        if (file.header().kind() == TableKind.EVENT_LOG) {
            guessForEvents();
        }
    }

    private void guessForEvents() {
        file.header().odometer().stream()
                .filter(index -> !file.has(Column.METER))
                .flatMap(index -> file.candidates().unread().stream().filter(column -> column.index() == index))
                .filter(this::countsUp)
                .forEach(column -> file.guess(Column.METER, true, List.of(column)));
        take(Column.STATUS, file.candidates().status());
        guessType();
        List<ColumnProfile> costs = file.candidates().costs();
        if (!costs.isEmpty()) {
            file.guess(Column.COST, true, costs);
        }
        take(Column.DOWNTIME, file.candidates().downtime());
        file.candidates()
                .all(Column.DESCRIPTION)
                .filter(column -> !file.isGuessed(column)
                        && column.shape() == Shape.TEXT
                        && !column.hints(Hint.OTHER)
                        && !column.hints(Hint.MACHINE))
                .filter(column -> (column.isProse() && column.isNearlyFull())
                        || (column.hints(Hint.DESCRIPTION) && !column.hints(Hint.KEY)))
                .max(Comparator.comparing((ColumnProfile column) -> column.hints(Hint.DESCRIPTION))
                        .thenComparing(ColumnProfile::distinct))
                .ifPresent(column -> file.guess(Column.DESCRIPTION, true, List.of(column)));
        take(
                Column.MODE,
                column -> column.hints(Hint.MODE)
                        && 5 * column.filled() >= column.rows()
                        && column.shape() == Shape.TEXT
                        && Candidates.isRecurringName(column));
        offerComponent();
        offerDowntime();
    }

    /** Names under an unknown header may as well be people, so they are only offered. */
    private void offerComponent() {
        file.candidates()
                .all(Column.COMPONENT)
                .filter(column -> file.has(Column.MACHINE) && !file.has(Column.DESCRIPTION) && !file.isGuessed(column))
                .filter(column -> Candidates.isRecurringName(column) && column.isNearlyFull() && column.distinct() > 1)
                .filter(column -> !column.describesTheMachine()
                        && Stream.of(Hint.values()).noneMatch(column::hints))
                .findFirst()
                .ifPresent(column -> file.guess(Column.COMPONENT, false, List.of(column)));
    }

    /** A column of reasons gives both the type of a stop and the mode of a failure. */
    private void guessType() {
        Optional<Candidate> type = file.candidates().type();
        take(Column.TYPE, type);
        type.filter(found -> found.sure() && !file.has(Column.MODE))
                .map(Candidate::column)
                .filter(column ->
                        column.hints(Hint.MODE) && !column.hints(Hint.TYPE) && column.distinct() >= FEWEST_REASONS)
                .ifPresent(column -> file.guess(Column.MODE, true, List.of(column)));
    }

    /** Plain numbers under an unknown header may be anything, so they are only offered. */
    private void offerDowntime() {
        if (!file.has(Column.END)) {
            file.candidates()
                    .all(Column.DOWNTIME)
                    .filter(column -> column.shape() == Shape.NUMBER
                            && column.isNearlyFull()
                            && !file.isGuessed(column)
                            && !column.isNumericDate())
                    .filter(column -> Stream.of(Hint.KEY, Hint.OTHER, Hint.COST, Hint.MACHINE, Hint.TARGET)
                            .noneMatch(column::hints))
                    .filter(column ->
                            column.recurs() || column.share(cell -> cell.chars().allMatch(Character::isDigit)) < 1)
                    .findFirst()
                    .ifPresent(column -> file.guess(Column.DOWNTIME, false, List.of(column)));
        }
    }

    private void guessDates() {
        Header header = file.header();
        DateGuess dates = new DateGuess(file.candidates().unread(), file.sample());
        Optional<ColumnProfile> named = file.profileOf(Column.START).filter(column -> column.shape() != Shape.TEXT);
        Optional<ColumnProfile> found = named.isPresent()
                ? dates.betterStartThan(named.get())
                : dates.start().filter(column -> header.kind() == null || header.has(Column.START));
        Optional<ColumnProfile> start = found.or(() -> named);
        if (start.isEmpty()) {
            if (header.kind() == null && !dates.inThreeColumns().isEmpty()) {
                file.guess(Column.START, true, dates.inThreeColumns());
                return;
            }
            // A list of jobs may give only the day that each was done.
            file.profileOf(Column.END)
                    .filter(end -> header.kind() == null && end.shape().isDated())
                    .ifPresent(end -> file.guess(Column.START, true, List.of(end)));
            return;
        }
        Optional<ColumnProfile> time = dates.timeAfter(start.get())
                .or(() -> start.filter(day -> day.shape() == Shape.DATE && !file.has(Column.END))
                        .flatMap(day -> dates.firstOfTwoTimes()))
                .filter(column ->
                        found.isPresent() || header.columns(Column.START).size() == 1);
        if (found.isPresent() || time.isPresent()) {
            file.guess(
                    Column.START,
                    true,
                    Stream.concat(start.stream(), time.stream()).toList());
        }
        if (!file.has(Column.END)) {
            guessEnd(dates.end(start.get())
                    .map(end -> Stream.concat(Stream.of(end), dates.timeAfter(end).stream()))
                    .orElseGet(() -> time.flatMap(dates::timeAfter).stream())
                    .toList());
        } else if (header.columns(Column.END).size() == 1) {
            ColumnProfile day = file.profileOf(Column.END).orElseThrow();
            dates.timeAfter(day)
                    .filter(clock -> day.shape() == Shape.DATE && !file.isGuessed(clock))
                    .ifPresent(clock -> file.guess(Column.END, true, List.of(day, clock)));
        }
    }

    /** Beside a downtime, only an end with a time of day adds anything. */
    private void guessEnd(List<ColumnProfile> columns) {
        if (columns.stream()
                .anyMatch(column ->
                        column.shape() != Shape.DATE || (!file.has(Column.DOWNTIME) && column.hints(Hint.END)))) {
            file.guess(Column.END, true, columns);
        }
    }

    /** A column called Type may give the make of the machine, and one called Event a sentence. */
    private void dropFalseType() {
        file.profileOf(Column.TYPE)
                .filter(column -> file.isEventLog()
                        && file.header().typeOfYes() == null
                        && column.share(cell -> Codes.usualType(cell) != null) < 0.2)
                .filter(column -> column.filled() == 0
                        || column.describesTheMachine()
                        || (column.isProse() && column.distinct() > 12))
                .ifPresent(column -> file.guess(Column.TYPE, true, List.of()));
    }

    /** A meter moves one way on each machine, unlike the length of a trip or a place on a line. */
    private boolean countsUp(ColumnProfile column) {
        Map<String, Double> last = new HashMap<>();
        int[] moves = new int[2];
        for (Row row : file.sample()) {
            NumberText reading = NumberText.parse(row.cell(column.index()));
            if (reading != null) {
                double now = Math.max(reading.withPoint(), reading.withComma());
                Double before = last.put(
                        file.header().text(Column.MACHINE, row) + "\n"
                                + file.header().text(Column.COMPONENT, row),
                        now);
                if (before != null && before != now) {
                    moves[now > before ? 0 : 1]++;
                }
            }
        }
        return column.isNearlyFull()
                && column.shape() == Shape.NUMBER
                && 5 * Math.min(moves[0], moves[1]) <= Math.max(moves[0], moves[1]);
    }

    private void take(Column meaning, Optional<Candidate> found) {
        found.filter(candidate -> !file.isGuessed(candidate.column()))
                .ifPresent(candidate -> file.guess(meaning, candidate.sure(), List.of(candidate.column())));
    }

    private void take(Column meaning, Predicate<ColumnProfile> test) {
        take(
                meaning,
                file.candidates().all(meaning).filter(test).findFirst().map(column -> new Candidate(column, true)));
    }
}
