package andal.ingest.profile;

import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.header.Shape;
import andal.ingest.row.Codes;
import andal.ingest.vocabulary.Hint;
import andal.plant.EventType;
import andal.plant.InputSettings.OrderState;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Among the columns that a header leaves unread, those that could serve a meaning which it lacks. */
public final class Candidates {
    private static final Pattern CODE = Pattern.compile("[A-Z]{1,4}[-_ ]?\\d{1,3}|[A-Z]{2,5}");
    private static final int LONGEST_NAME = 50;
    private static final int MOST_WORDY_TYPES = 4;
    private static final int MOST_TYPES = 40;
    private static final int MOST_REASONS = 200;
    private static final double TELLING_SHARE = 0.05;

    private final Header header;
    private final TableProfile profile;
    private final List<ColumnProfile> unread;

    /** One that is not sure deserves a question, and no place in the job. */
    public record Candidate(ColumnProfile column, boolean sure) {}

    public Candidates(Header header, TableProfile profile) {
        this.header = header;
        this.profile = profile;
        this.unread = profile.at(header.unread()).stream()
                .filter(column -> column.filled() > 0)
                .toList();
    }

    public List<ColumnProfile> unread() {
        return unread;
    }

    /** Names that recur: best under a telling header, then with numbers in them, then the most varied. */
    public Optional<Candidate> machine() {
        return all(Column.MACHINE)
                .filter(Candidates::mayNameMachines)
                .max(Comparator.comparing(Candidates::namesMachines)
                        .thenComparing(column -> column.shape() == Shape.TEXT)
                        .thenComparing(column -> !column.isProse())
                        .thenComparing(
                                column -> column.share(cell -> cell.chars().anyMatch(Character::isDigit)) > 0.3)
                        .thenComparing(column ->
                                column.share(CODE.asMatchPredicate()) < 0.9 || column.distinct() > MOST_WORDY_TYPES)
                        .thenComparing(ColumnProfile::index, Comparator.reverseOrder()))
                .map(column -> new Candidate(
                        column, namesMachines(column) || (column.shape() == Shape.TEXT && !column.isProse())));
    }

    /** Where the machine column gives only a place or a system: a column that numbers the machines within it. */
    public Optional<ColumnProfile> machineWithin() {
        return unread.stream()
                .filter(column -> header.namesPlaces() && !header.has(Column.COMPONENT))
                .filter(column ->
                        namesMachines(column) && isName(column) && column.isNearlyFull() && column.distinct() > 1)
                .filter(column -> IntStream.range(0, column.heading().whole().length())
                        .anyMatch(i -> Hint.KEY.is(column.heading().whole().substring(i))))
                .findFirst();
    }

    /** Known words are sure, and so are a few codes. A flag or a few other words are only likely. */
    public Optional<Candidate> type() {
        Stream<ColumnProfile> misread = isOpen(Column.TYPE)
                ? Stream.of(Column.STATUS, Column.MODE, Column.DESCRIPTION)
                        .filter(column -> !header.isConfigured(column))
                        .flatMap(column -> profile.of(header, column).stream())
                        .filter(column -> holdsTypes(column)
                                && column.distinct() <= ColumnProfile.FEW
                                && column.share(cell -> Codes.usualType(cell) != null) > 0.9)
                : Stream.empty();
        Optional<ColumnProfile> known = Stream.concat(
                        all(Column.TYPE).filter(column -> !holdsStatuses(column)), misread)
                .filter(column ->
                        holdsTypes(column) && column.share(cell -> Codes.usualType(cell) == EventType.FAILURE) < 1)
                .max(Comparator.comparing(column -> column.share(cell -> Codes.usualType(cell) != null)));
        if (known.isPresent()) {
            return known.map(column -> new Candidate(column, true));
        }
        Optional<ColumnProfile> machine = machine().map(Candidate::column);
        Optional<ColumnProfile> reasons = Stream.concat(
                        all(Column.TYPE),
                        profile.of(header, Column.MODE).filter(column -> isOpen(Column.TYPE)).stream())
                .filter(column -> holdsOtherStops(column) && !machine.equals(Optional.of(column)))
                .max(Comparator.comparing(column -> column.share(cell -> Codes.usualType(cell) != null)));
        if (reasons.isPresent()) {
            return reasons.map(column -> new Candidate(column, true));
        }
        return all(Column.TYPE)
                .filter(column -> mayHoldTypes(column) && !machine.equals(Optional.of(column)))
                .max(Comparator.comparing((ColumnProfile column) -> column.hints(Hint.TYPE))
                        .thenComparing(Candidates::holdsCodes)
                        .thenComparing(ColumnProfile::index, Comparator.reverseOrder()))
                .map(column -> new Candidate(column, holdsCodes(column) || column.hints(Hint.TYPE)));
    }

    /** Recurring names under a header that speaks of parts. */
    public Optional<Candidate> component() {
        return all(Column.COMPONENT)
                .filter(column -> column.hints(Hint.COMPONENT) && !column.hints(Hint.KEY) && isRecurringName(column))
                .findFirst()
                .map(column -> new Candidate(column, true));
    }

    /** Where the header gives only a target: dates that speak of the work itself. */
    public Optional<ColumnProfile> actualStart() {
        return unread.stream()
                .filter(column -> header.startsAtTarget() && column.shape().isDated() && isOfTheStop(column))
                .filter(column -> column.hints(Hint.ACTUAL) || column.hints(Hint.START))
                .findFirst();
    }

    /** Where nothing gives the length of a stop: times that speak of its end. */
    public Optional<ColumnProfile> end() {
        return all(Column.END)
                .filter(column -> isOpen(Column.DOWNTIME) && column.hints(Hint.END) && isOfTheStop(column))
                .filter(column -> column.shape() == Shape.DATE_AND_TIME || column.shape() == Shape.TIME)
                .findFirst();
    }

    private static boolean isOfTheStop(ColumnProfile column) {
        return Stream.of(Hint.TARGET, Hint.PAPERWORK, Hint.OTHER).noneMatch(column::hints);
    }

    /** Only where some rows are no work done, since otherwise it would change nothing. */
    public Optional<Candidate> status() {
        return all(Column.STATUS)
                .filter(column -> holdsStatuses(column) && column.share(cell -> isUndone(Codes.usualState(cell))) > 0)
                .findFirst()
                .map(column -> new Candidate(column, true));
    }

    /** A downtime matters only where no end gives one. */
    public Optional<Candidate> downtime() {
        return all(Column.DOWNTIME)
                .filter(column -> !header.has(Column.END) && !column.hints(Hint.TARGET))
                .filter(column -> !column.hints(Hint.OTHER) || column.heading().strangeUnit() != null)
                .filter(column -> column.isDuration()
                        || ((column.shape() == Shape.NUMBER || column.shape() == Shape.TIME)
                                && !column.isFlag()
                                && !column.hints(Hint.COST)
                                && (column.hints(Hint.DOWNTIME)
                                        || (column.heading().unit() != null
                                                && column.heading().datePart() == null
                                                && column.shape() == Shape.NUMBER
                                                && !isMeter(column)))))
                .max(Comparator.comparing(column -> column.hints(Hint.DOWNTIME)))
                .map(column -> new Candidate(column, true));
    }

    /** A total if there is one, and else the parts of it, such as labour and materials. */
    public List<ColumnProfile> costs() {
        List<ColumnProfile> all = all(Column.COST)
                .filter(column -> !column.hints(Hint.TARGET) && !column.hints(Hint.KEY))
                .filter(column -> column.isMoney()
                        || (column.shape() == Shape.NUMBER
                                && (column.heading().currency() != null
                                        || (column.hints(Hint.COST) && !column.hints(Hint.ACCOUNT)))))
                .toList();
        return all.stream()
                .filter(column -> column.hints(Hint.TOTAL))
                .findFirst()
                .map(List::of)
                .orElse(all);
    }

    /** Short, and neither a date nor a measure. */
    public static boolean isName(ColumnProfile column) {
        boolean wholeNumbers = column.shape() == Shape.NUMBER
                && column.heading().unit() == null
                && !column.hints(Hint.DOWNTIME)
                && !column.hints(Hint.COST)
                && column.heading().currency() == null
                && column.share(cell -> cell.chars().allMatch(Character::isDigit)) == 1;
        return wholeNumbers
                || (column.shape() == Shape.TEXT
                        && !column.isDuration()
                        && !column.isMoney()
                        && column.share(cell -> cell.length() <= LONGEST_NAME) > 0.9);
    }

    public static boolean isRecurringName(ColumnProfile column) {
        return isName(column)
                && column.shape() == Shape.TEXT
                && !column.isProse()
                && (column.recurs() || column.filled() < 8);
    }

    /** Every unread column, if the header lacks this meaning. */
    public Stream<ColumnProfile> all(Column meaning) {
        return isOpen(meaning) ? unread.stream() : Stream.empty();
    }

    private boolean isOpen(Column meaning) {
        return !header.has(meaning) && !header.isConfigured(meaning);
    }

    private static boolean mayNameMachines(ColumnProfile column) {
        if (!isName(column) || column.isFlag() || holdsTypes(column) || holdsStatuses(column)) {
            return false;
        }
        boolean recurs = column.recurs() || column.looksFilledDown() || column.rows() < 6;
        return (column.isNearlyFull() || column.looksFilledDown())
                && (namesMachines(column) || (recurs && column.distinct() > 1 && !namesSomethingElse(column)));
    }

    private static boolean namesMachines(ColumnProfile column) {
        return column.hints(Hint.MACHINE)
                && !column.hints(Hint.TYPE)
                && !column.hints(Hint.OTHER)
                && column.heading().unit() == null;
    }

    private static boolean namesSomethingElse(ColumnProfile column) {
        return Stream.of(Hint.OTHER, Hint.TYPE, Hint.STATUS, Hint.MODE, Hint.COMPONENT, Hint.DESCRIPTION)
                .anyMatch(column::hints);
    }

    private static boolean holdsTypes(ColumnProfile column) {
        // Under a header of machines, M2 and BD are names.
        return column.distinct() <= MOST_TYPES
                && column.share(cell -> Codes.usualType(cell) != null) >= 0.5
                && !(namesMachines(column) && column.share(CODE.asMatchPredicate()) > 0.9);
    }

    /** Reasons for stops, among which some are plainly no failures, such as a changeover. */
    private static boolean holdsOtherStops(ColumnProfile column) {
        return column.shape() == Shape.TEXT
                && column.distinct() <= MOST_REASONS
                && column.recurs()
                && (column.hints(Hint.TYPE) || column.hints(Hint.MODE) || !namesSomethingElse(column))
                && !holdsStatuses(column)
                && column.share(Codes::isPlainlyNoFailure) >= TELLING_SHARE;
    }

    public static boolean holdsStatuses(ColumnProfile column) {
        return column.distinct() <= MOST_TYPES
                && column.share(cell -> Codes.usualState(cell) != null) >= 0.6
                && column.share(cell -> Codes.usualState(cell) == OrderState.DONE) > 0
                && !column.isProse();
    }

    private static boolean holdsCodes(ColumnProfile column) {
        return column.share(CODE.asMatchPredicate()) > 0.9
                && !column.isFlag()
                && column.distinct() <= 2 * MOST_WORDY_TYPES;
    }

    private static boolean mayHoldTypes(ColumnProfile column) {
        boolean hinted = column.hints(Hint.TYPE);
        if (column.hints(Hint.OTHER)
                || (!hinted && (namesSomethingElse(column) || namesMachines(column)))
                || holdsStatuses(column)
                || column.share(Hint.TRADE::isIn) >= 0.6) {
            return false;
        }
        if (column.isFlag()) {
            return column.variesOnAMachine() || column.filled() < column.rows();
        }
        return column.variesOnAMachine()
                && column.isNearlyFull()
                && column.filled() >= 2 * column.distinct()
                && !column.hints(Hint.MODE)
                && (hinted ? column.distinct() <= ColumnProfile.FEW : holdsAFewWords(column));
    }

    private static boolean holdsAFewWords(ColumnProfile column) {
        return column.shape() == Shape.TEXT
                && isName(column)
                && (holdsCodes(column) || column.distinct() <= MOST_WORDY_TYPES);
    }

    private static boolean isUndone(@Nullable OrderState state) {
        return Objects.requireNonNullElse(state, OrderState.DONE) != OrderState.DONE;
    }

    /** Hours on a meter or of a life run into the thousands. */
    private static boolean isMeter(ColumnProfile column) {
        return column.hints(Hint.MACHINE) || column.share(cell -> cell.matches("\\d{4,}.*")) > 0.5;
    }
}
