package andal.ingest;

import andal.ingest.vocabulary.Words;
import andal.plant.Names;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds names that differ by a likely typo. Pump A and Pump B, or ER1 and ER2, differ on purpose. */
final class SimilarNames {
    private static final Pattern DIGIT_EDGE = Pattern.compile("(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");
    private static final int SHORTEST_WORD = 4;
    private static final int LONG_WORD = 8;
    /** So many lookalikes are a numbering scheme. */
    private static final int MOST_ALIKE = 50;

    private SimilarNames() {}

    /** Two names; the first is the rarer, and so the likelier typo. */
    record Pair(String rare, String common) {}

    static List<Pair> among(Map<String, Integer> counts) {
        Map<String, Map<String, String>> alike = new TreeMap<>();
        for (String name : counts.keySet()) {
            List<String> words =
                    Words.of(DIGIT_EDGE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(" "));
            alike.computeIfAbsent("=" + Names.key(String.join(" ", words)), key -> new TreeMap<>())
                    .put(name, "");
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i);
                if (Character.isLetter(word.charAt(0))) {
                    String others = words.subList(0, i) + word.substring(0, 1) + words.subList(i + 1, words.size());
                    alike.computeIfAbsent(others, key -> new TreeMap<>()).put(name, word);
                }
            }
        }
        Comparator<String> rarity = Comparator.comparing((String name) -> counts.getOrDefault(name, 0))
                .thenComparing(Comparator.reverseOrder());
        Set<Pair> pairs = new LinkedHashSet<>();
        alike.values().stream()
                .filter(group -> group.size() > 1 && group.size() <= MOST_ALIKE)
                .forEach(group -> group.forEach((name, word) -> group.forEach((other, otherWord) -> {
                    if (rarity.compare(name, other) < 0 && isTypo(word, otherWord)) {
                        pairs.add(new Pair(name, other));
                    }
                })));
        return List.copyOf(pairs);
    }

    private static boolean isTypo(String one, String other) {
        int longer = Math.max(one.length(), other.length());
        int shorter = Math.min(one.length(), other.length());
        if (one.equals(other) || longer < SHORTEST_WORD) {
            return one.equals(other);
        }
        int distance = new DamerauLevenshteinDistance().apply(one, other);
        boolean droppedLetters = distance == longer - shorter && shorter >= SHORTEST_WORD - 1;
        return distance == 1 || (distance == 2 && (droppedLetters || shorter >= LONG_WORD));
    }
}
