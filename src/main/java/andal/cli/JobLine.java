package andal.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A setting in the job file that {@code init} writes.
 *
 * @param active false for one that is only offered, behind a #
 * @param note the comment after it; may be empty
 */
record JobLine(String key, String value, boolean active, String note) {
    static final String GUESS = "a guess: check it";

    static JobLine set(String key, String value, String note) {
        return new JobLine(key, value, true, note);
    }

    static JobLine offer(String key, String value, String note) {
        return new JobLine(key, value, false, note);
    }

    String setting() {
        return key + ": " + value;
    }

    String text(int indent) {
        return " ".repeat(indent) + (active ? "" : "# ") + setting() + (note.isEmpty() ? "" : "   # " + note) + "\n";
    }

    static String list(List<String> items) {
        return items.stream().map(JobLine::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Bare where YAML reads it back unchanged. */
    static String quote(String text) {
        if (text.matches("[A-Za-z0-9][A-Za-z0-9_.-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return text.codePoints()
                .mapToObj(c -> c == '"'
                                || c == '\\'
                                || Character.isISOControl(c)
                                || c == 0x2028
                                || c == 0x2029
                                || (c >= 0xFFFE && c <= 0xFFFF)
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
