package andal.ingest.parts;

import andal.plant.BadInputException;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's table of phrases and what each means. It may be shared between threads. */
public final class PartRules {
    private final Matcher matcher;
    /** By a name's key: its first spelling in the table, so that "belt" and "Belt" are one. */
    private final Map<String, PartName> parts = new HashMap<>();

    private final Map<String, String> modes = new HashMap<>();

    private PartRules(String fileName, List<Rule> rules) {
        matcher = new Matcher(rules);
        refuseContradictions(fileName, "component", meaning -> key(meaning.component()));
        refuseContradictions(fileName, "mode", meaning -> key(meaning.mode()));
        refuseContradictions(fileName, "action", Rule.Meaning::action);
        Map<String, PartName> partsByKey = new HashMap<>();
        Map<String, String> modesByKey = new HashMap<>();
        for (Rule rule : rules) {
            String component = rule.meaning().component();
            if (component != null
                    && Glossary.ALL.stream().noneMatch(glossary -> glossary.meansNoPart(Names.key(component)))) {
                parts.put(
                        component,
                        partsByKey.computeIfAbsent(
                                Names.key(component), any -> PartName.of(component, matcher.reader())));
            }
            String mode = rule.meaning().mode();
            if (mode != null) {
                modes.put(mode, modesByKey.computeIfAbsent(Names.key(mode), any -> mode));
            }
        }
    }

    /**
     * Reads a CSV file or a workbook.
     *
     * @throws BadInputException with the row, where the table is broken
     */
    public static PartRules read(String fileName, byte[] content, @Nullable String encoding) {
        return new PartRules(fileName, RuleTable.read(fileName, content, encoding));
    }

    public PartMatch match(String text) {
        return match("", text);
    }

    /** The machine is empty where the log names none. */
    public PartMatch match(String machine, String text) {
        Matcher.Outcome outcome = matcher.match(machine, text);
        List<Integer> rows = new ArrayList<>(3);
        Phrase.Found part = outcome.part();
        PartName name = part == null ? null : parts.get(noted(part.rule(), rows).component());
        String component = null;
        if (part != null && name != null) {
            component = name.at(
                    matcher.positionsIn(outcome.sentence(), part), part.rule().axes());
        }
        String mode = outcome.mode() == null
                ? null
                : modes.get(noted(outcome.mode().rule(), rows).mode());
        Work work = outcome.work();
        if (work.rule() != null) {
            noted(work.rule(), rows);
        }
        Collections.sort(rows);
        return new PartMatch(
                component,
                name == null ? null : name.likeName(),
                mode,
                work.action(),
                work.leavesPartInService(outcome.sentence(), mode != null),
                Collections.unmodifiableList(rows));
    }

    Matcher matcher() {
        return matcher;
    }

    private static Rule.Meaning noted(Rule rule, List<Integer> rows) {
        if (!rows.contains(rule.row())) {
            rows.add(rule.row());
        }
        return rule.meaning();
    }

    private void refuseContradictions(String fileName, String column, Function<Rule.Meaning, @Nullable Object> value) {
        Map<List<Object>, Rule> earlier = new HashMap<>();
        for (Phrase phrase : matcher.phrases()) {
            Rule rule = phrase.rule();
            Rule first = value.apply(rule.meaning()) == null
                    ? null
                    : earlier.putIfAbsent(List.of(phrase.machineKey(), phrase.keys()), rule);
            if (first != null && !Objects.equals(value.apply(first.meaning()), value.apply(rule.meaning()))) {
                throw new BadInputException(fileName + ", row " + rule.row() + ": " + RuleTable.quote(rule.phrase())
                        + " reads the same as " + RuleTable.quote(first.phrase()) + " in row " + first.row()
                        + ", but has another " + column
                        + ". Remove one of the two, or add a word that tells them apart.");
            }
        }
    }

    private static @Nullable String key(@Nullable String name) {
        return name == null ? null : Names.key(name);
    }
}
