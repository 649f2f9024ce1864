package andal.ingest.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import andal.report.CsvFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logs are invented, and each text is built from the part that it must go to. */
class PartDraftTest {
    static PartDraft draft(List<String> log) {
        LogTexts texts = new LogTexts();
        log.forEach(text -> texts.add("", text));
        return PartDraft.of(texts);
    }

    static PartRules readBack(PartDraft draft) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try {
            CsvFiles.write(csv, PartDraft.COLUMNS, draft.lines().stream());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return PartRules.read("parts.csv", csv.toByteArray(), null);
    }

    private static List<String> times(int count, String... texts) {
        return Collections.nCopies(count, List.of(texts)).stream()
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        capper chuck; photo eye; filling valve; steam valve; wear strip; gripper | replace %s; %s worn - changed by Sam; line stopped, %s jamming bottles; fault on %s
        bearing motor; bearing gearbox; jarum rajut; limit switch; filter oli; pompa air | ganti %s; %s rusak; penggantian %s yg aus; %s tidak berfungsi
        rodamiento del motor; rodamiento del ventilador; malla de la criba; bomba de aceite | Cambio de %s; %s roto; se cambia %s por desgaste; falla en %s
        correia transportadora; bagaceira; filtro de ar; filtro de óleo | Troca de %s; %s quebrado; vazamento no %s; %s não funciona
        Motorlager; Pumpenlager; Siegelbacke; Ölfilter; Getriebemotor | %s defekt; Austausch %s; Störung an %s; %s verschlissen, erneuert
        roulement moteur; joint de porte; pompe à eau; pompe à huile; racleur | Remplacement %s; %s HS; fuite sur %s; %s usé, remplacé
        motorlager; asafdichting; krooshekreiniger; terugslagklep | %s vervangen; storing %s; lekkage aan %s; nieuwe %s gemonteerd
        """)
    void findsThePartsOfAnyTradeInEachLanguage(String parts, String frames) {
        List<String> log = new ArrayList<>();
        List<String> truth = new ArrayList<>();
        for (String part : parts.split("; ", -1)) {
            for (String frame : frames.split("; ", -1)) {
                log.add(String.format(Locale.ROOT, frame, part));
                truth.add(PartName.capitalised(part));
            }
        }
        PartRules rules = readBack(draft(log));
        assertThat(log.stream().map(text -> rules.match(text).component())).containsExactlyElementsOf(truth);
    }

    @Test
    void onePartUnderSeveralNamesIsOnePart() {
        List<String> belts = times(3, "Drive belt snapped", "New BELT fitted", "belt torn changed");
        List<String> log = new ArrayList<>(belts);
        log.addAll(times(5, "Lamp dead", "Fuse blown"));
        PartRules rules = readBack(draft(log));
        assertThat(belts).extracting(text -> rules.match(text).component()).containsOnly("Drive belt");
    }

    @Test
    void aReadingIsAModeAndNoKindOfPart() {
        PartRules rules = readBack(draft(
                times(3, "High temperature VFD", "VFD temp high", "high pressure hose burst", "high pressure at VFD")));
        assertThat(rules.match("High temperature VFD"))
                .extracting(PartMatch::component, PartMatch::mode)
                .containsExactly("VFD", "High temperature");
        assertThat(rules.match("high pressure hose burst"))
                .extracting(PartMatch::component, PartMatch::mode)
                .containsExactly("High pressure hose", "Blown");
    }

    @Test
    void aBareWordMeansTheOnlySuchPartOfItsMachine() {
        LogTexts texts = new LogTexts();
        times(3, "fan belt worn", "belt worn").forEach(text -> texts.add("Dryer", text));
        times(3, "timing belt worn", "belt worn").forEach(text -> texts.add("Press", text));
        PartRules rules = readBack(PartDraft.of(texts));
        assertThat(rules.match("Dryer", "belt worn").component()).isEqualTo("Fan belt");
        assertThat(rules.match("Press", "belt worn").component()).isEqualTo("Timing belt");
    }

    @Test
    void linesShowTheirRowsAndAnExampleCommonestFirst() {
        List<String> log = new ArrayList<>(times(3, "Fuse blown"));
        log.addAll(times(2, "replace fuse", "replace lamp"));
        assertThat(draft(log).lines())
                .containsExactly(
                        List.of("fuse", "Fuse", "", "", "", "", "5", "Fuse blown"),
                        List.of("replace", "", "", "replace", "", "", "4", "replace fuse"),
                        List.of("blown", "", "Blown", "", "", "", "3", "Fuse blown"),
                        List.of("lamp", "Lamp", "", "", "", "", "2", "replace lamp"));
    }

    @Test
    void positionsCountOnlyWhereTheLogUsuallyGivesThem() {
        List<String> log = new ArrayList<>(times(5, "LH wheel worn", "RH wheel worn", "hose burst", "hose leaking"));
        log.add("LH hose burst");
        PartRules rules = readBack(draft(log));
        assertThat(rules.match("LH wheel").component()).isEqualTo("Wheel (left)");
        assertThat(rules.match("LH hose").component()).isEqualTo("Hose");
    }

    @Test
    void rarePartsGiveWayWhereThereAreTooManyToReview() {
        List<String> log = new ArrayList<>(times(30, "replace fuse"));
        IntStream.range(0, 300)
                .mapToObj(i -> "replace " + ("" + (char) ('b' + i / 20) + (char) ('b' + i % 20)).repeat(3) + "k")
                .forEach(text -> log.addAll(times(2, text)));
        assertThat(draft(log).lines()).extracting(line -> line.get(0)).containsExactly("replace", "fuse");
    }

    @Test
    void aRarePartsPositionsGiveWayBeforeThePartDoes() {
        List<String> log = new ArrayList<>(times(10, "LH wheel worn", "RH wheel worn"));
        log.addAll(times(2, "LH horn dead", "RH horn dead"));
        IntStream.range(0, 300)
                .mapToObj(i -> "replace " + ("" + (char) ('b' + i / 20) + (char) ('b' + i % 20)).repeat(3) + "k")
                .forEach(text -> log.addAll(times(2, text)));
        PartRules rules = readBack(draft(log));
        assertThat(rules.match("LH wheel").component()).isEqualTo("Wheel (left)");
        assertThat(rules.match("LH horn").component()).isEqualTo("Horn");
    }

    @Test
    void aContractorsRoundAndAHabitualTypoAreNoParts() {
        List<String> log = new ArrayList<>(times(6, "Veltrix daily inspection", "gauge broken"));
        log.addAll(times(3, "guage broken"));
        assertThat(draft(log).lines())
                .filteredOn(line -> !line.get(1).isEmpty())
                .extracting(line -> line.get(1), line -> line.get(6))
                .containsExactly(tuple("Gauge", "9"));
    }

    @Test
    void checkListsTheFrequentPhrasesThatNoRuleCovers() {
        LogTexts texts = new LogTexts();
        times(4, "belt torn", "replace suction cups", "Monthly inspection", "tripped, reset")
                .forEach(text -> texts.add("", text));
        times(2, "oil leak").forEach(text -> texts.add("", text));
        texts.add("", "horn dead");
        assertThat(UncoveredPhrases.of(PartRulesTest.rules("phrase,component\nbelt,Belt"), texts, 10))
                .extracting(UncoveredPhrases.Phrase::phrase, UncoveredPhrases.Phrase::rows)
                .containsExactly(tuple("suction cups", 4), tuple("oil leak", 2));
    }

    @Test
    void withoutATableATextStillShowsItsWouldBePart() {
        assertThat(PartWords.in("replace LH motor bearings"))
                .hasSize(2)
                .startsWith(PartWords.in("brg noisy").get(0));
        assertThat(PartWords.in("tripped, reset")).isEmpty();
        assertThat(PartWords.in("called Budi, waited for crane")).isEmpty();
    }
}
