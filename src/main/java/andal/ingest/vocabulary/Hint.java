package andal.ingest.vocabulary;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words that tell something about a longer text. Unlike a {@link Vocabulary}, one word may give several hints. */
public enum Hint {
    WEEKDAY,
    TOTAL,
    /** Such as "of", which a header may have or lack. */
    FILLER,
    /** Such as "net", which may stand beside a unit. */
    QUALIFIER,
    NEGATION,
    /** In a sheet's name that is no machine's. */
    PERIOD,
    /** A downtime, where a unit of time stands beside it. */
    IDLE,
    MACHINE,
    COMPONENT,
    /** Such as "no" or "code". */
    KEY,
    TYPE,
    STATUS,
    MODE,
    DESCRIPTION,
    DOWNTIME,
    DISTANCE,
    COST,
    /** Makes a header that speaks of costs a label, as in "Cost centre". */
    ACCOUNT,
    START,
    END,
    ACTUAL,
    TARGET,
    /** The dates of an order, and not of the stop. */
    PAPERWORK,
    /** In the name or header of a file of failures. */
    FAILURES,
    /** The same for planned jobs. */
    JOBS,
    /** Such as "electrical", in a cell that tells the trade and not the type of work. */
    TRADE,
    /** A word with other senses. As a header its cells must bear it out, and in a cell it must stand alone. */
    VAGUE,
    /** A column that is known to be of no use. */
    OTHER;

    private static final int SHORTEST_PREFIX = 4;

    private static final Map<String, Set<String>> BY_KEY = WordLists.ALL.stream()
            .collect(Collectors.groupingBy(
                    WordLists.Entry::key, Collectors.mapping(WordLists.Entry::word, Collectors.toSet())));

    private final String key = "hint." + name().toLowerCase(Locale.ROOT);

    /** Whether a squashed word is one of these. */
    public boolean is(String word) {
        return words().contains(word);
    }

    /** A long word counts inside a compound too, as in Ausfalldauer. */
    public boolean isIn(String text) {
        List<String> own = Words.of(text);
        if (this == TARGET && IntStream.range(0, own.size()).anyMatch(i -> saysUnplanned(own, i))) {
            return false;
        }
        String whole = String.join("", own);
        return words().stream()
                .anyMatch(word -> (word.length() > SHORTEST_PREFIX || Words.isUnspaced(word))
                        ? whole.contains(word)
                        : own.stream()
                                .anyMatch(other -> word.length() == SHORTEST_PREFIX
                                        ? other.startsWith(word)
                                        : other.equals(word)));
    }

    private static boolean saysUnplanned(List<String> words, int at) {
        boolean negated = at > 0 && NEGATION.is(words.get(at - 1)) && TARGET.is(words.get(at));
        return negated
                || (words.get(at).matches("[uo]n.+") && TARGET.is(words.get(at).substring(2)));
    }

    private Set<String> words() {
        return BY_KEY.getOrDefault(key, Set.of());
    }
}
