package andal.ingest.doubt;

import andal.ingest.cell.Quote;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A doubt about one table, before it is put in words.
 *
 * @param phrase its key in the bundle, whose first placeholder is the number of rows
 */
record Doubt(FindingCode code, String phrase, int rows, List<Object> details) {
    private static final int MOST_QUOTED = 5;

    static Doubt of(FindingCode code, String phrase, int rows, Object... details) {
        return new Doubt(code, phrase, rows, List.of(details));
    }

    Doubt plus(Doubt other) {
        return new Doubt(code, phrase, rows + other.rows, details);
    }

    String say(Phrasebook words) {
        List<Object> arguments = new ArrayList<>(details);
        arguments.add(0, words.say(rows == 1 ? "rows.one" : "rows.many", words.count(rows)));
        return words.say(phrase, arguments.toArray());
    }

    static String quoted(Collection<String> values) {
        return values.stream()
                        .limit(MOST_QUOTED)
                        .map(value -> "\"" + Quote.of(value) + "\"")
                        .collect(Collectors.joining(", "))
                + (values.size() > MOST_QUOTED ? ", …" : "");
    }
}
