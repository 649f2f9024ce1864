package andal.ingest.header;

import andal.ingest.table.Table;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A workbook may have a sheet a month, a sheet a type of work, or a sheet a machine. Their names tell which. */
final class SheetNames {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    /** A year, a month's or a week's number, or both. */
    private static final Pattern PERIOD_NUMBER = Pattern.compile("\\d?\\d?|(19|20)\\d{2}(\\d\\d){0,2}|[01]\\d20\\d\\d");

    private SheetNames() {}

    /** Lets each sheet's name stand for a column that its header lacks. */
    static void imply(Map<Table, Header> headers, Map<Table, HeaderRules> rules) {
        if (headers.size() < 2) {
            return;
        }
        List<String> unnamed = headers.entrySet().stream()
                .filter(headed -> !headed.getValue().has(Column.MACHINE))
                .map(headed -> name(headed.getKey()))
                .toList();
        boolean byType = headers.keySet().stream().allMatch(table -> Vocabulary.TYPES.meaning(name(table)) != null);
        boolean byMachine = unnamed.stream().filter(SheetNames::mayNameAMachine).count() * 2 > unnamed.size();
        headers.replaceAll((table, header) -> {
            HeaderRules own = Objects.requireNonNull(rules.get(table));
            if (byType) {
                return header.under(own.implying(Column.TYPE, name(table)));
            }
            return byMachine ? header.under(own.implying(Column.MACHINE, withoutPeriod(table))) : header;
        });
    }

    private static boolean mayNameAMachine(String name) {
        boolean period = Words.of(name.replaceAll("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", " ")).stream()
                .allMatch(word -> PERIOD_NUMBER.matcher(word).matches()
                        || Vocabulary.MONTHS.find(word) != null
                        || Hint.PERIOD.is(word));
        return !period
                && Vocabulary.TYPES.meaning(name) == null
                && Vocabulary.USUAL_CODES.meaning(name) == null
                && !Hint.JOBS.isIn(name)
                && !Hint.FAILURES.isIn(name);
    }

    /** "Mixer 2024" and "Mixer 2025" are one machine, if that is when their rows are from. */
    private static String withoutPeriod(Table table) {
        String rest = SPACES.splitAsStream(name(table))
                .filter(word -> Vocabulary.MONTHS.meaning(word) == null
                        && !(YEAR.matcher(word).matches()
                                && table.topRows().stream()
                                        .flatMap(row -> row.cells().stream())
                                        .anyMatch(cell -> cell.startsWith(word + "-")
                                                || cell.contains("/" + word)
                                                || cell.contains("." + word))))
                .collect(Collectors.joining(" "));
        return rest.isEmpty() ? name(table) : rest;
    }

    private static String name(Table table) {
        return Objects.requireNonNullElse(table.sheet(), "");
    }
}
