package andal.ingest.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the known words that a word is one slip away from: a letter added, dropped, changed or swapped with the next. */
final class Typos {
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance(1);
    private static final List<String> KEYBOARD = List.of("qwertyuiop", "asdfghjkl", "zxcvbnm");
    private static final int SHORTEST = 4;
    private static final int LONGEST = 40;
    /** From this length on, a word has so few neighbours that any slip is a typo. */
    private static final int UNMISTAKABLE = 7;

    /** Two words one slip apart are equal once each has lost at most one letter, so nothing has to be scanned. */
    private final Map<String, List<String>> byRemnant = new HashMap<>();

    void add(String known) {
        if (known.length() >= SHORTEST && known.length() <= LONGEST) {
            for (String remnant : remnants(known)) {
                byRemnant.computeIfAbsent(remnant, any -> new ArrayList<>(1)).add(known);
            }
        }
    }

    Set<String> meantBy(String typed) {
        Set<String> meant = new TreeSet<>();
        if (typed.length() <= LONGEST) {
            for (String remnant : remnants(typed)) {
                for (String known : byRemnant.getOrDefault(remnant, List.of())) {
                    if (DISTANCE.apply(typed, known) == 1 && isLikely(typed, known)) {
                        meant.add(known);
                    }
                }
            }
        }
        return meant;
    }

    /** For words that are one slip apart. */
    static boolean isSwap(String typed, String known) {
        return typed.length() == known.length()
                && typed.chars().sum() == known.chars().sum();
    }

    /** Whether the one slip between them drops a letter after the first. */
    static boolean isGap(String typed, String known) {
        return typed.length() < known.length() && typed.charAt(0) == known.charAt(0);
    }

    /** A bolt is no belt and a tower no power: the shorter the word, the more the slip must look like a finger's. */
    private static boolean isLikely(String typed, String known) {
        int at = 0;
        while (at < Math.min(typed.length(), known.length()) && typed.charAt(at) == known.charAt(at)) {
            at++;
        }
        if (known.length() >= UNMISTAKABLE) {
            return true;
        }
        if (typed.length() != known.length()) {
            return at > 0
                    || typed.charAt(0) == typed.charAt(1)
                    || (known.length() > SHORTEST + 1 && typed.length() < known.length());
        }
        boolean swapped = !typed.regionMatches(at + 1, known, at + 1, known.length() - at - 1);
        return swapped || (at > 0 && known.length() > SHORTEST) || areNeighbours(typed.charAt(at), known.charAt(at));
    }

    private static boolean areNeighbours(char one, char other) {
        for (int row = 0; row < KEYBOARD.size(); row++) {
            for (int otherRow = Math.max(0, row - 1); otherRow <= Math.min(row + 1, KEYBOARD.size() - 1); otherRow++) {
                int column = KEYBOARD.get(row).indexOf(one);
                int otherColumn = KEYBOARD.get(otherRow).indexOf(other);
                // Each row lies half a key to the right of the one above.
                if (column >= 0 && otherColumn >= 0 && Math.abs(2 * (column - otherColumn) + row - otherRow) <= 2) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> remnants(String word) {
        List<String> remnants = new ArrayList<>(word.length() + 1);
        remnants.add(word);
        for (int i = 0; i < word.length(); i++) {
            remnants.add(word.substring(0, i) + word.substring(i + 1));
        }
        return remnants;
    }
}
