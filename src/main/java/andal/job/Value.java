package andal.job;

import andal.plant.BadInputException;
import andal.plant.Keyed;
import andal.plant.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value in the job file, which knows its key and line. Scalars are text until a type is asked for, so a machine named
 * NO or 010 stays as typed.
 */
record Value(Path file, String key, int line, @Nullable Node node) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d_]*+\\.?\\d*+|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final double LARGEST = 1e18;
    private static final int LONGEST_QUOTE = 100;

    Value child(String name, Node position, Node content) {
        return new Value(file, path(name), position.getStartMark().getLine() + 1, content);
    }

    Value child(String name) {
        return new Value(file, path(name), line, null);
    }

    private String path(String name) {
        return key.isEmpty() || name.isEmpty() ? key + name : key + "." + name;
    }

    BadInputException mistake(String complaint) {
        return new BadInputException(
                file + ", line " + line + ": " + (key.isEmpty() ? "the job" : key) + " " + complaint);
    }

    BadInputException mustBe(String expectation) {
        return mistake("must be " + expectation + ", not \"" + quoted() + "\".");
    }

    private String quoted() {
        return StringUtils.abbreviate(literal(), LONGEST_QUOTE);
    }

    boolean isEmpty() {
        return node == null || node.getTag().equals(Tag.NULL);
    }

    String literal() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw mistake("must be a single value, not a list or a section. Put text with a colon or brackets in quotes.");
    }

    String text() {
        String text = Names.tidy(literal());
        if (text.isEmpty()) {
            throw mistake("is blank. Give it a value or remove it.");
        }
        return text;
    }

    Section section() {
        if (node instanceof MappingNode mapping) {
            return new Section(this, mapping);
        }
        throw mistake("must be a section of \"key: value\" lines.");
    }

    /** A single value stands for a list of one. */
    List<Value> list() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream()
                        .map(item -> child("", item, item))
                        .toList()
                : List.of(this);
    }

    double number() {
        double value = NUMBER.matcher(literal()).matches()
                ? Double.parseDouble(literal().replace("_", ""))
                : Double.NaN;
        if (!(Math.abs(value) < LARGEST)) {
            throw mustBe("a number with a decimal point and no thousands separators");
        }
        return value;
    }

    double number(DoublePredicate accepted, String expectation) {
        double value = number();
        if (!accepted.test(value)) {
            throw mustBe(expectation);
        }
        return value;
    }

    double positive() {
        return number(value -> value > 0, "above 0");
    }

    int whole(int least, int most) {
        return (int) number(
                value -> value == Math.rint(value) && value >= least && value <= most,
                "a whole number from " + least + " to " + most);
    }

    boolean flag() {
        return switch (literal().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mustBe("true or false");
        };
    }

    LocalDate date() {
        try {
            LocalDate date = LocalDate.parse(literal());
            if (date.getYear() >= 1900 && date.getYear() <= 2200) {
                return date;
            }
        } catch (DateTimeException unreadable) {
            throw mustBe("a date such as 2024-01-31");
        }
        throw mustBe("a date from 1900 to 2200");
    }

    <T extends Keyed> T choice(List<T> choices) {
        List<String> keys = choices.stream().map(Keyed::key).toList();
        int index = keys.indexOf(literal().strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw mistake("must be one of " + String.join(", ", keys) + ", not \"" + quoted() + "\". Did you mean \""
                    + Section.nearest(literal(), keys) + "\"?");
        }
        return choices.get(index);
    }

    <T extends Enum<T> & Keyed> T choice(Class<T> type) {
        return choice(List.of(type.getEnumConstants()));
    }

    Path path() {
        try {
            return file.toAbsolutePath().resolveSibling(literal()).normalize();
        } catch (InvalidPathException invalid) {
            throw mustBe("a path");
        }
    }
}
