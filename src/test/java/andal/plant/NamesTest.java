package andal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NamesTest {
    private static final String CHARACTERS = "ab~!é   \t\n\u00a0\u007f";

    /** The expected value splits at the blanks and joins the words, which shares nothing with the patterns under test. */
    @Test
    void aTidyNameIsItsWordsWithOneSpaceBetween() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            String typed = random.ints(random.nextInt(7), 0, CHARACTERS.length())
                    .mapToObj(index -> CHARACTERS.substring(index, index + 1))
                    .collect(Collectors.joining());
            String words = Arrays.stream(typed.split("[^ab~!é]"))
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.joining(" "));

            assertThat(Names.tidy(typed)).isEqualTo(words);
        }
    }

    /** The expected value is the rule as a pattern. */
    @Test
    void aKeyKeepsASpaceOnlyBetweenDigits() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 5000; i++) {
            String typed = random.ints(random.nextInt(8), 0, 6)
                    .mapToObj(index -> "09 A/é".substring(index, index + 1))
                    .collect(Collectors.joining());

            assertThat(Names.key(typed))
                    .isEqualTo(Names.tidy(typed)
                            .replaceAll("(?<!\\d) | (?!\\d)", "")
                            .replace('A', 'a'));
        }
    }
}
