package andal.ingest.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;

class MatchingPropertiesTest {
    private static final PartRules RULES = PartRulesTest.rules(PartRulesTest.TABLE);

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> words = Arbitraries.of(
                "belt drive motor bearing pump grease oil hose lh no 2 # of on not replace change leak system , - . / ' é ß İ 轴 ñ º ½ a v = | other der Ölfilter ganti"
                        .split(" ", -1));
        return Arbitraries.frequencyOf(
                        Tuple.of(9, words), Tuple.of(1, Arbitraries.strings().ofMaxLength(5)))
                .list()
                .ofMaxSize(9)
                .flatMap(list -> Arbitraries.of(" ", " ", "").map(gap -> String.join(gap, list)));
    }

    @Provide
    Arbitrary<List<String>> logs() {
        return texts().list().ofMaxSize(60);
    }

    @Property(tries = 2000, seed = "1")
    void anyTextMatchesAsItsLowerCaseDoes(@ForAll("texts") String text) {
        assertThat(RULES.match(text)).isEqualTo(RULES.match(text.toLowerCase(Locale.ROOT)));
    }

    @Property(tries = 300, seed = "2")
    void anyOneSlipInALongWordIsSurvived(
            @ForAll @IntRange(max = 7) int at,
            @ForAll @CharRange(from = 'a', to = 'z') char letter,
            @ForAll @IntRange(max = 2) int slip) {
        StringBuilder word = new StringBuilder("cylinder");
        switch (slip) {
            case 0 -> word.deleteCharAt(at);
            case 1 -> word.insert(at, letter);
            default -> word.setCharAt(at, letter);
        }
        assertThat(RULES.match(word + " leaking").likeName()).isEqualTo("Cylinder");
    }

    @Property(tries = 30, seed = "3")
    void theOrderOfTheRulesNeverMatters(@ForAll("logs") List<String> texts, @ForAll long seed) {
        List<String> lines = new ArrayList<>(PartRulesTest.TABLE.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
        PartRules shuffled = PartRulesTest.rules(String.join("\n", lines));
        for (String text : texts) {
            assertThat(shuffled.match(text))
                    .usingRecursiveComparison()
                    .ignoringFields("rows")
                    .isEqualTo(RULES.match(text));
        }
    }

    @Property(tries = 40, seed = "4")
    void anyDraftReadsBackAndIsTheSameInAnyOrder(@ForAll("logs") List<String> texts) {
        List<String> twice = new ArrayList<>(texts);
        twice.addAll(texts);
        PartDraft draft = PartDraftTest.draft(twice);
        PartRules rules = PartDraftTest.readBack(draft);
        assertThat(twice.stream().filter(text -> rules.match(text).component() != null))
                .hasSize(draft.coveredRows());
        Collections.reverse(twice);
        assertThat(PartDraftTest.draft(twice).lines()).isEqualTo(draft.lines());
    }
}
