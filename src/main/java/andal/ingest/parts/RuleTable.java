package andal.ingest.parts;

import andal.ingest.table.Row;
import andal.ingest.table.Table;
import andal.ingest.table.Tables;
import andal.ingest.table.TextTable;
import andal.plant.BadInputException;
import andal.plant.Keyed;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the table's file. Any mistake in it stops the run, since a rule that is silently lost would move rows. */
final class RuleTable {
    private static final String NO_POSITIONS = "none";

    private static final int LONGEST_CELL = 200;
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_RULES = 50_000;
    private static final Map<String, Column> TITLES = titles();

    enum Column implements Keyed {
        PHRASE,
        COMPONENT,
        MODE,
        ACTION,
        POSITIONS,
        MACHINE,
        /** With {@link #VALUE}, the other way to lay a table out: "belt, component, Drive belt". */
        KIND,
        VALUE
    }

    private final Table table;
    private final Row header;
    private final Map<Column, Integer> columns;

    private RuleTable(Table table, Row header) {
        this.table = table;
        this.header = header;
        this.columns = columns(header);
    }

    static List<Rule> read(String fileName, byte[] content, @Nullable String encoding) {
        RuleTable best = null;
        for (Table table : Tables.open(
                fileName, content, encoding, null, row -> columns(row).size())) {
            for (Row row : table.topRows()) {
                RuleTable candidate = new RuleTable(table, row);
                best = best == null || (!best.isUsable() && candidate.isUsable()) ? candidate : best;
            }
        }
        if (best == null || !best.isUsable()) {
            throw new BadInputException(fileName + ", row " + (best == null ? 1 : best.header.number())
                    + ": the header needs a column \"phrase\", and one of \"component\", \"mode\" and \"action\".");
        }
        best.refuseMisspeltTitles();
        return best.rules();
    }

    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    private boolean isUsable() {
        return columns.containsKey(Column.PHRASE)
                && (columns.containsKey(Column.COMPONENT)
                        || columns.containsKey(Column.MODE)
                        || columns.containsKey(Column.ACTION)
                        || (columns.containsKey(Column.KIND) && columns.containsKey(Column.VALUE)));
    }

    /** Other columns are the user's notes, but a slip in a title would silently lose its column. */
    private void refuseMisspeltTitles() {
        Typos typos = new Typos();
        Stream.of(Column.COMPONENT, Column.MODE, Column.ACTION, Column.POSITIONS, Column.MACHINE)
                .filter(column -> !columns.containsKey(column))
                .forEach(column -> typos.add(column.key()));
        for (String title : header.cells()) {
            Set<String> meant = typos.meantBy(fold(title));
            if (!meant.isEmpty()) {
                throw mistake(
                        header,
                        "there is no column " + quote(title) + ". Did you mean "
                                + quote(meant.iterator().next()) + "?");
            }
        }
    }

    private List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        table.read(row -> {
            if (row.number() > header.number() && !isNote(row) && !row.cells().equals(header.cells())) {
                addRules(row, rules);
            }
            return true;
        });
        return rules;
    }

    /** "#2 pump" is a phrase, where it has a meaning. */
    private static boolean isNote(Row row) {
        return row.cell(0).startsWith("# ")
                || (row.cell(0).matches("#\\D.*")
                        && row.cells().stream().skip(1).allMatch(String::isBlank));
    }

    private void addRules(Row row, List<Rule> rules) {
        for (int i = header.cells().size();
                table instanceof TextTable && i < row.cells().size();
                i++) {
            if (!row.cell(i).isEmpty()) {
                throw mistake(row, "has more cells than the header. Put a cell that holds the delimiter in quotes.");
            }
        }
        Rule.Meaning meaning = new Rule.Meaning(meant(row, Column.COMPONENT), meant(row, Column.MODE), action(row));
        String phrases = cell(row, Column.PHRASE);
        if (meaning.component() == null && meaning.mode() == null && meaning.action() == null) {
            throw mistake(
                    row,
                    quote(phrases)
                            + " has no component, mode or action. Fill one in, or remove the row. The component \"other\" says that a phrase names no part.");
        }
        for (String phrase : phrases.split("[|;]", -1)) {
            if (phrase.codePoints().noneMatch(Character::isLetterOrDigit)) {
                throw mistake(row, "the phrase has no word in it. Write the words to look for, or remove the row.");
            }
            rules.add(new Rule(row.number(), phrase.strip(), meaning, cell(row, Column.MACHINE), axes(row)));
        }
        if (rules.size() > MOST_RULES) {
            throw mistake(
                    row,
                    "the table has more than " + MOST_RULES + " phrases. Check that input.parts does not name a log.");
        }
    }

    private @Nullable String meant(Row row, Column column) {
        String text = cell(row, column);
        String kind = cell(row, Column.KIND);
        if (text.isEmpty() && !kind.isEmpty() && columns.containsKey(Column.VALUE)) {
            Column named = column(kind);
            if (named != Column.COMPONENT && named != Column.MODE && named != Column.ACTION) {
                throw mistake(row, "kind must be component, mode or action, not " + quote(kind) + ".");
            }
            text = named == column ? cell(row, Column.VALUE) : "";
        }
        return text.isEmpty() ? null : text;
    }

    /** Any glossary's verb will do, so "ganti" and "grease" need no looking up. */
    private @Nullable Action action(Row row) {
        String text = meant(row, Column.ACTION);
        if (text == null) {
            return null;
        }
        return Glossary.ALL.stream()
                .flatMap(glossary -> glossary.actionNamed(fold(text)).stream())
                .findFirst()
                .orElseThrow(() ->
                        mistake(row, "action must be replace, repair, service or inspect, not " + quote(text) + "."));
    }

    /** Reads the cell as typed, since "none" would pass for an empty one. */
    private Set<Axis> axes(Row row) {
        int index = columns.getOrDefault(Column.POSITIONS, Integer.MAX_VALUE);
        if (index < row.cells().size() && fold(row.cells().get(index)).equals(NO_POSITIONS)) {
            return Set.of();
        }
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        for (String label : cell(row, Column.POSITIONS).toLowerCase(Locale.ROOT).split("[\\s,;+]+", -1)) {
            if (!label.isEmpty()) {
                axes.add(Stream.of(Axis.values())
                        .filter(axis -> axis.label().equals(label))
                        .findFirst()
                        .orElseThrow(() -> mistake(
                                row,
                                "positions must be empty, " + NO_POSITIONS + ", or some of " + labels(Rule.ALL_AXES)
                                        + ", not " + quote(label) + ".")));
            }
        }
        return axes.isEmpty() ? Rule.ALL_AXES : axes;
    }

    static String labels(Set<Axis> axes) {
        return axes.isEmpty() ? NO_POSITIONS : axes.stream().map(Axis::label).collect(Collectors.joining(" "));
    }

    /** Andal's own CSV files put an apostrophe before a text that a spreadsheet would run as a formula. */
    private String cell(Row row, Column column) {
        Integer index = columns.get(column);
        String text = index == null ? "" : Names.tidy(row.cell(index)).replaceFirst("^'(?=[-=+@])", "");
        if (text.length() > LONGEST_CELL && column != Column.PHRASE) {
            throw mistake(
                    row,
                    column.key() + " is longer than " + LONGEST_CELL
                            + " characters. Look for a quote that is not closed.");
        }
        return text;
    }

    private BadInputException mistake(Row row, String complaint) {
        return new BadInputException(table.name() + ", row " + row.number() + ": " + complaint);
    }

    private static Map<Column, Integer> columns(Row row) {
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (int i = 0; i < row.cells().size(); i++) {
            Column column = column(row.cell(i));
            if (column != null) {
                columns.putIfAbsent(column, i);
            }
        }
        return columns;
    }

    private static @Nullable Column column(String title) {
        return TITLES.get(fold(title));
    }

    private static Map<String, Column> titles() {
        Map<String, Column> titles = new HashMap<>();
        for (Column column : Column.values()) {
            Glossary.ALL.forEach(
                    glossary -> glossary.titlesOf(column.key()).forEach(title -> titles.putIfAbsent(title, column)));
        }
        return titles;
    }

    private static String fold(String text) {
        return Glossary.fold(text.toLowerCase(Locale.ROOT));
    }
}
