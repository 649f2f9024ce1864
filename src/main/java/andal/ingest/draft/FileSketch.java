package andal.ingest.draft;

import andal.ingest.header.Column;
import andal.ingest.header.HeadedFile;
import andal.ingest.header.Header;
import andal.ingest.header.HeaderRules;
import andal.ingest.header.HeaderSearch;
import andal.ingest.profile.Candidates;
import andal.ingest.profile.ColumnProfile;
import andal.ingest.profile.TableProfile;
import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.vocabulary.Hint;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One file as far as its header explains it, and the guesses that fill the gaps. */
public final class FileSketch {
    private final String name;
    private final Map<Table, Header> tables = new LinkedHashMap<>();
    private final HeaderRules rules;
    private final Map<String, Guess> guesses = new LinkedHashMap<>();
    private final List<Row> sample;
    private Header header;
    private TableProfile profile;

    private FileSketch(String name, HeadedFile file) {
        this.name = name;
        if (file.headers().isEmpty()) {
            file.unheaded()
                    .forEach(table -> HeaderSearch.withoutTitles(table.topRows(), file.rules())
                            .or(() -> widestTitles(table, file.rules()))
                            .ifPresent(found -> tables.put(table, found)));
        } else {
            tables.putAll(file.headers());
        }
        // A cover sheet has fewer rows than the log, and the other sheets of the log have the same titles.
        Map.Entry<Table, Header> main = tables.entrySet().stream()
                .max(Comparator.comparingInt(table -> table.getKey().topRows().size()))
                .orElseThrow(() -> new BadInputException(
                        name + ": no row looks like a header. Add a row of titles above the data."));
        this.header = main.getValue();
        this.rules = header.rules();
        tables.values()
                .removeIf(other -> !other.row().cells().equals(header.row().cells()));
        this.sample = below(main.getKey(), header.row());
        this.profile = gather();
    }

    /** Reads the file as a job with no settings would, and guesses what that leaves open. */
    public static FileSketch of(JobSettings job, String name, byte[] content) {
        FileSketch sketch = new FileSketch(name, HeadedFile.open(name, content, job.input(), job.timeUnit()));
        new ColumnGuesses(sketch).makeAll();
        return sketch;
    }

    public Collection<Guess> guesses() {
        return guesses.values();
    }

    /** By meaning, the titles that the vocabulary knows. */
    public Map<String, List<String>> recognised() {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        Stream.of(Column.values())
                .filter(column -> header.reads(column) && !header.isConfigured(column))
                .forEach(column -> columns.put(column.key(), header.titles(column)));
        return columns;
    }

    public List<String> unusedTitles() {
        return header.unread().stream().map(header.row()::cell).toList();
    }

    public boolean hasSeveralSheets() {
        return tables.size() > 1;
    }

    public boolean isEventLog() {
        return header.kind() == TableKind.EVENT_LOG;
    }

    public boolean isTable() {
        return header.kind() != null || !header.intervalBounds().isEmpty();
    }

    public boolean has(Column column) {
        return header.has(column);
    }

    /** By value of the type column, or of one that is offered as such, its rows. A blank counts too. */
    public Map<String, Integer> types() {
        Map<String, Integer> counts = new TreeMap<>();
        Guess offered = guesses.get(Column.TYPE.key());
        profileOf(Column.TYPE)
                .or(() -> candidates().unread().stream()
                        .filter(column -> offered != null && offered.titles().contains(reference(column)))
                        .findFirst())
                .filter(column -> isEventLog())
                .ifPresent(column -> {
                    counts.putAll(column.counts());
                    if (column.filled() < column.rows() && !column.looksFilledDown()) {
                        counts.put("", column.rows() - column.filled());
                    }
                });
        return counts;
    }

    /** Whether the type column lists the reasons for stops, of which most are failures and new ones keep coming. */
    public boolean typesAreReasons() {
        return profileOf(Column.TYPE)
                .filter(column -> guesses.containsKey(Column.TYPE.key())
                        && header.columns(Column.MODE).contains(column.index()))
                .isPresent();
    }

    /** By value of the status column, its rows. */
    public Map<String, Integer> statuses() {
        return profileOf(Column.STATUS)
                .filter(column -> isEventLog() && header.columns(Column.STATUS).size() == 1)
                .map(ColumnProfile::counts)
                .orElse(Map.of());
    }

    /** The columns in which each value is written once and followed by blanks. */
    public List<String> filledDown() {
        return Stream.of(Column.MACHINE, Column.COMPONENT, Column.START, Column.TYPE)
                .filter(column -> column != Column.TYPE || header.typeOfYes() == null)
                .filter(column ->
                        column != Column.START || header.columns(column).size() > 1)
                .filter(column ->
                        profileOf(column).filter(ColumnProfile::looksFilledDown).isPresent())
                .map(Column::key)
                .toList();
    }

    /** The distance or the cycles that its lives, ages or meter count in. */
    public Optional<LifeUnit> unitOfUse() {
        Stream<LifeUnit> counted = guesses.containsKey(Column.METER.key())
                ? Stream.of(header.heading(Column.METER).usualUse())
                : Stream.empty();
        return Stream.concat(
                        Stream.of(Column.LIFE, Column.AGE, Column.METER)
                                .filter(header::reads)
                                .map(column -> header.heading(column).use()),
                        counted)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public Header header() {
        return header;
    }

    String name() {
        return name;
    }

    List<Row> sample() {
        return sample;
    }

    Candidates candidates() {
        return new Candidates(header, profile);
    }

    Optional<ColumnProfile> profileOf(Column column) {
        return profile.of(header, column);
    }

    /** A sure guess changes how the rest is seen, and so the header is read anew. */
    void guess(Column meaning, boolean sure, List<ColumnProfile> columns) {
        List<String> titles = columns.stream().map(this::reference).toList();
        guesses.put(
                meaning.key(),
                new Guess(
                        meaning.key(),
                        titles,
                        sure,
                        columns.isEmpty() ? List.of() : columns.get(0).examples()));
        if (sure) {
            Map<String, List<String>> chosen = new TreeMap<>(rules.columns());
            guesses.values().stream().filter(Guess::sure).forEach(guess -> chosen.put(guess.meaning(), guess.titles()));
            header = header.under(rules.with(chosen));
            tables.replaceAll((table, own) -> own.under(own.rules().with(chosen)));
            profile = meaning == Column.START || meaning == Column.MACHINE ? gather() : profile;
        }
    }

    /** Takes back any guess for a column that has found a better use. */
    void withdraw(ColumnProfile column) {
        guesses.values().removeIf(guess -> guess.titles().contains(reference(column)));
    }

    boolean isGuessed(ColumnProfile column) {
        return guesses.values().stream().anyMatch(guess -> guess.titles().contains(reference(column)));
    }

    /** By its number where the title would not find it. */
    private String reference(ColumnProfile column) {
        return header.row().cells().indexOf(column.title()) == column.index()
                        && column.title().length() < 100
                ? column.title()
                : "#" + (column.index() + 1);
    }

    private TableProfile gather() {
        TableProfile gathered = new TableProfile(
                header, IntStream.range(0, header.row().cells().size()).boxed());
        tables.forEach((table, own) -> table.read(row -> {
            boolean dated = own.kind() != TableKind.EVENT_LOG
                    || Stream.of(Column.START, Column.END, Column.ORDER_DATE)
                            .anyMatch(column -> hasDigit(own.text(column, row)));
            boolean heading = row.filledCells().equals(List.of(own.text(Column.MACHINE, row)));
            if (row.number() > own.row().number()
                    && (dated || (heading && !Hint.TOTAL.isIn(own.text(Column.MACHINE, row))))
                    && !row.cells().equals(own.row().cells())) {
                gathered.add(own, row);
            }
            return true;
        }));
        return gathered;
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** The first of the widest rows of words. */
    private static Optional<Header> widestTitles(Table table, HeaderRules rules) {
        List<Row> top = table.topRows();
        return top.stream()
                .filter(row -> HeaderSearch.mayBeHeader(row)
                        && row.number() < top.get(top.size() - 1).number())
                .reduce((one, other) ->
                        other.filledCells().size() > one.filledCells().size() ? other : one)
                .map(titles -> new Header(titles, rules, below(table, titles)));
    }

    private static List<Row> below(Table table, Row titles) {
        List<Row> rows = new ArrayList<>(table.topRows());
        rows.removeIf(row -> row.number() <= titles.number());
        return rows;
    }
}
