package andal.ingest.table;

import andal.plant.BadInputException;
import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvValidationException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A delimited text file. */
public final class TextTable implements Table {
    private static final Map<Character, String> DELIMITERS =
            new TreeMap<>(Map.of(',', "commas", ';', "semicolons", '\t', "tabs", '|', "bars"));
    private static final Pattern DECLARED_DELIMITER =
            Pattern.compile("\uFEFF?\"?sep=(.)\"?[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/. ]\\w{1,9}[-/. ]\\d{2,4}");
    private static final Pattern ESCAPED_QUOTE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\\\\"");
    private static final int MOST_LINES_IN_CELL = 500;
    private static final BitSet NONE_EXACT = new BitSet();

    private final String name;
    private final byte[] content;
    private final Charset charset;
    private final char delimiter;
    private final Quotes quotes;

    /** How a file keeps a quote, and a delimiter, within a cell. */
    private enum Quotes {
        NONE,
        DOUBLED,
        BACKSLASHED
    }

    private interface Lines {
        String @Nullable [] next() throws IOException, CsvValidationException;
    }

    private TextTable(String name, byte[] content, Charset charset, char delimiter, Quotes quotes) {
        this.quotes = quotes;
        this.name = name;
        this.content = content;
        this.charset = charset;
        this.delimiter = delimiter;
    }

    static TextTable of(String name, byte[] content, @Nullable String encoding, ToIntFunction<Row> headerScore) {
        checkLines(name, content);
        Quotes quotes = ArrayUtils.contains(content, (byte) '"') ? Quotes.DOUBLED : Quotes.NONE;
        TextTable standard =
                new TextTable(name, content, Encodings.of(content, encoding), ',', quotes).delimited(headerScore);
        if (quotes == Quotes.NONE || !hasBackslashBeforeQuote(content)) {
            return standard;
        }
        // A cell may also just end in a backslash, as a folder's name does. The reading whose rows line up is the right
        // one.
        TextTable escaped = new TextTable(name, content, standard.charset, standard.delimiter, Quotes.BACKSLASHED);
        long lead = escaped.rowsOfUsualWidth() - standard.rowsOfUsualWidth();
        return lead > 0 || (lead == 0 && standard.keepsAnEscape()) ? escaped : standard;
    }

    private static boolean hasBackslashBeforeQuote(byte[] content) {
        byte before = 0;
        for (byte next : content) {
            if (next == '"' && before == '\\') {
                return true;
            }
            before = next == 0 ? before : next;
        }
        return false;
    }

    /** Up to the first fault, which the right reading will meet again. */
    private long rowsOfUsualWidth() {
        Map<Integer, Long> byWidth = new TreeMap<>();
        try {
            read(row -> byWidth.merge(row.cells().size(), 1L, Long::sum) > 0);
        } catch (BadInputException mayBeTheWrongReading) {
            byWidth.replaceAll((width, rows) -> rows - 1);
        }
        return byWidth.values().stream().max(Long::compare).orElse(0L);
    }

    private boolean keepsAnEscape() {
        boolean[] found = {false};
        read(row -> {
            found[0] = row.cells().stream().anyMatch(cell -> cell.contains("\\\""));
            return !found[0];
        });
        return found[0];
    }

    private TextTable cutAt(char other) {
        return new TextTable(name, content, charset, other, quotes);
    }

    private TextTable delimited(ToIntFunction<Row> headerScore) {
        String start = new String(content, 0, Math.min(content.length, 65_536), charset);
        Matcher declared = DECLARED_DELIMITER.matcher(start);
        if (declared.lookingAt() && declared.group(1).charAt(0) != '"') {
            return cutAt(declared.group(1).charAt(0));
        }
        List<TextTable> readings = DELIMITERS.keySet().stream()
                .filter(candidate -> start.indexOf(candidate) >= 0)
                .map(this::cutAt)
                .toList();
        if (readings.size() <= 1) {
            return readings.isEmpty() ? this : readings.get(0).orSingleColumn();
        }
        return readings.stream()
                .map(table -> Map.entry(table, table.merit(headerScore)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey()
                .orSingleColumn();
    }

    /** In a file of one column, with no comma in its header, the commas belong to the numbers. */
    private TextTable orSingleColumn() {
        if (delimiter != ',') {
            return this;
        }
        List<Row> first = new ArrayList<>();
        read(row -> !first.add(row));
        boolean onlyInNumbers = !first.isEmpty()
                && first.get(0).cells().size() == 1
                && topRows().stream()
                        .allMatch(row -> row.cells().size() == 1
                                || String.join("", row.cells()).matches("[\\d. ]+"));
        return onlyInNumbers ? cutAt(';') : this;
    }

    /** The best header first; among equals, the reading in which most cells line up. */
    private long merit(ToIntFunction<Row> headerScore) {
        List<Row> rows = new ArrayList<>();
        try {
            read(row -> rows.add(row) && rows.size() < TOP_ROWS);
        } catch (BadInputException mayBeTheWrongDelimiter) {
            // What was read up to the fault still counts; the right reading will meet the fault again.
        }
        long linedUp = rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .entrySet()
                .stream()
                .mapToLong(width -> (width.getKey() - 1) * width.getValue())
                .max()
                .orElse(0);
        return 1_000_000L * rows.stream().mapToInt(headerScore).max().orElse(0) + linedUp;
    }

    /** On the bytes, before any is turned into text. */
    private static void checkLines(String name, byte[] content) {
        int lines = 0;
        int lineStart = 0;
        while (lineStart <= content.length) {
            int end = lineStart;
            while (end < content.length && (content[end] > '\r' || (content[end] != '\n' && content[end] != '\r'))) {
                end++;
            }
            lines += end - lineStart > 1 || (end > lineStart && content[lineStart] != 0) ? 1 : 0;
            Limit.ROW_LENGTH.check(end - lineStart, name, lines);
            lineStart = end + 1;
        }
        Limit.ROWS.check(lines, name);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String format() {
        return charset.name() + " text with " + DELIMITERS.getOrDefault(delimiter, "\"" + delimiter + "\"");
    }

    /** The name of the encoding, if it had to be guessed. */
    public Optional<String> guessedEncoding(@Nullable String configured) {
        return Encodings.isGuess(content, charset, configured) ? Optional.of(charset.name()) : Optional.empty();
    }

    @Override
    public void read(Predicate<Row> reader) {
        int number = 1;
        try {
            Lines lines = quotes == Quotes.NONE && UnquotedRows.canRead(charset, delimiter)
                    ? new UnquotedRows(content, delimiter)::next
                    : open()::readNext;
            for (String[] cells = lines.next(); cells != null; cells = lines.next()) {
                Row row = row(number++, cells);
                if (!row.isBlank() && !reader.test(row)) {
                    return;
                }
            }
        } catch (IOException | CsvValidationException malformed) {
            throw unclosedQuote(number);
        }
    }

    private CSVReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(content), charset)) {
            @Override
            public @Nullable String readLine() throws IOException {
                String line = super.readLine();
                return quotes == Quotes.BACKSLASHED && line != null
                        ? ESCAPED_QUOTE.matcher(line).replaceAll("$1\"\"")
                        : line;
            }
        };
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return new CSVReaderBuilder(text)
                .withCSVParser(
                        new RFC4180ParserBuilder().withSeparator(delimiter).build())
                .withMultilineLimit(MOST_LINES_IN_CELL)
                .withVerifyReader(false)
                .build();
    }

    private Row row(int number, String[] cells) {
        Limit.COLUMNS.check(cells.length, name, number);
        for (int i = 0; i < cells.length; i++) {
            Limit.CELL_LENGTH.check(cells[i].length(), name, number);
            if (quotes != Quotes.NONE && cells[i].indexOf('\n') >= 0 && swallowsRows(cells[i], cells.length)) {
                throw unclosedQuote(number);
            }
            cells[i] = quotes == Quotes.NONE ? Row.trim(cells[i]) : unwrap(Row.trim(cells[i]));
        }
        return new Row(number, Arrays.asList(cells), NONE_EXACT);
    }

    /** Quotes after a space survive the parser, and exports write ="007" to keep Excel from dropping the zeros. */
    private static String unwrap(String cell) {
        int opening = cell.startsWith("=\"") ? 1 : 0;
        boolean wrapped = cell.length() > opening + 1
                && cell.charAt(opening) == '"'
                && cell.indexOf('"', opening + 1) == cell.length() - 1;
        return wrapped ? Row.trim(cell.substring(opening + 1, cell.length() - 1)) : cell;
    }

    /** A stray quote that a later one closes turns whole rows into one cell, and would lose them without a word. */
    private boolean swallowsRows(String cell, int width) {
        return cell.lines()
                .skip(1)
                .anyMatch(line -> line.chars().filter(c -> c == delimiter).count() >= Math.max(2, width - 1)
                        && DATE.matcher(line).find());
    }

    private BadInputException unclosedQuote(int row) {
        return new BadInputException(
                name + ", row " + row + ": a cell opens with a quote (\") that is not closed. Close it or remove it.");
    }
}
