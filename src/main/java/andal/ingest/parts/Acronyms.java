package andal.ingest.parts;

import andal.ingest.parts.LogTexts.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The short words that a log writes in capitals even among small letters, so that a name reads "VFD fan". */
final class Acronyms {
    private static final Pattern SHORT_WORD = Pattern.compile("\\b\\p{L}{2,4}\\b", Pattern.UNICODE_CHARACTER_CLASS);

    private final Tally inCapitals = new Tally();
    private final Tally uses = new Tally();

    Acronyms(List<Text> texts) {
        for (Text text : texts) {
            if (2 * text.text().chars().filter(Character::isLowerCase).count()
                    > text.text().length()) {
                SHORT_WORD.matcher(text.text()).results().forEach(word -> count(word.group()));
            }
        }
    }

    String restoreIn(String name) {
        return Stream.of(name.split(" ", -1))
                .map(word -> isAcronym(word.toLowerCase(Locale.ROOT)) ? word.toUpperCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" "));
    }

    private boolean isAcronym(String word) {
        return 2 * inCapitals.of(word) > uses.of(word);
    }

    private void count(String word) {
        String small = word.toLowerCase(Locale.ROOT);
        uses.add(small, 1);
        inCapitals.add(small, word.equals(word.toUpperCase(Locale.ROOT)) ? 1 : 0);
    }
}
