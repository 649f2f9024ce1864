package andal.report.wording;

import andal.analysis.result.ComponentResult;
import andal.plant.Names;
import andal.report.Display;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Components that go by one name.
 *
 * @param members the most important first
 */
public record LikeParts(String name, List<ComponentResult> members) {
    /** The machines are named up to so many, and counted beyond. */
    private static final int NAMED = 3;

    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

    public static LikeParts alone(ComponentResult component) {
        return new LikeParts(component.component(), List.of(component));
    }

    public ComponentResult first() {
        return members.get(0);
    }

    public int failures() {
        return members.stream()
                .mapToInt(member -> member.observed().failureEvents())
                .sum();
    }

    /** Over the members that have the figure; null if none has. */
    public @Nullable Double sum(Function<ComponentResult, @Nullable Double> figure) {
        return members.stream()
                .map(figure)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(null);
    }

    /** Those that agree in something, in the order of their first members. */
    public List<LikeParts> splitBy(Function<ComponentResult, Object> trait) {
        return members.stream()
                .collect(Collectors.groupingBy(trait, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> new LikeParts(name, same))
                .toList();
    }

    /** For a sentence: "the drive belt on 8 conveyors". */
    public String subject(Display display) {
        if (areUnnamed()) {
            return display.say("like.unnamed", machines(display));
        }
        if (members.size() == 1) {
            return display.name(first().id());
        }
        if (members.stream().map(ComponentResult::id).allMatch(Display::isWholeMachine)) {
            return machines(display);
        }
        if (areTwoDifferentPositions()) {
            return display.quantities()
                    .list(members.stream()
                            .map(ComponentResult::id)
                            .sorted()
                            .map(display::name)
                            .toList());
        }
        return display.say("like.subject", display.text(exactName()), machines(display)) + positions(display);
    }

    /** For a table or a title: "drive belt · 8 conveyors". */
    public String label(Display display) {
        if (areUnnamed()) {
            return display.say("like.unnamed.label") + " · " + machines(display);
        }
        return members.size() == 1 || areTwoDifferentPositions()
                ? members.stream()
                        .map(ComponentResult::id)
                        .sorted()
                        .map(display::label)
                        .collect(Collectors.joining("; "))
                : display.text(exactName()) + " · " + machines(display) + positions(display);
    }

    /** Whether they are their machines' rows that name no part. */
    public boolean areUnnamed() {
        return AdviceWording.isManyParts(first()) && !Display.isWholeMachine(first().id());
    }

    /** With the position, where all have the same. */
    private String exactName() {
        return members.stream().allMatch(member -> member.component().equals(first().component()))
                ? first().component()
                : name;
    }

    /** The left one here and the right one there, which their common name would not tell apart. */
    private boolean areTwoDifferentPositions() {
        return members.size() == 2
                && machineNames().size() == 2
                && !Display.isWholeMachine(first().id())
                && !Names.key(first().component())
                        .equals(Names.key(members.get(1).component()));
    }

    private String positions(Display display) {
        return machineNames().size() == members.size()
                ? ""
                : " " + display.say("like.positions", display.count(members.size()));
    }

    private List<String> machineNames() {
        return members.stream()
                .map(ComponentResult::machine)
                .distinct()
                .sorted()
                .toList();
    }

    /** Machines are called by their kind where every name holds the same word that the bundle knows for one. */
    private String machines(Display display) {
        List<String> names = machineNames();
        if (names.size() <= NAMED) {
            return display.quantities()
                    .list(withoutRepeats(names.stream().map(display::machine).toList()));
        }
        List<String> kinds = words(names.get(0))
                .filter(word -> display.numbers().has("machine." + word))
                .filter(word -> names.stream().allMatch(other -> words(other).anyMatch(word::equals)))
                .toList();
        return display.count(names.size()) + " "
                + display.say(kinds.size() == 1 ? "machine." + kinds.get(0) : "machine.machine");
    }

    /** "Filler 1 and 2", where the names differ only in a short last word. */
    private static List<String> withoutRepeats(List<String> names) {
        String stem = names.get(0).substring(0, names.get(0).lastIndexOf(' ') + 1);
        return names.stream().allMatch(name -> name.startsWith(stem) && name.length() <= stem.length() + NAMED)
                ? Stream.concat(
                                Stream.of(names.get(0)),
                                names.stream().skip(1).map(name -> name.substring(stem.length())))
                        .toList()
                : names;
    }

    private static Stream<String> words(String name) {
        return NOT_LETTERS.splitAsStream(name.toLowerCase(Locale.ROOT));
    }
}
