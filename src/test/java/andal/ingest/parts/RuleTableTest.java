package andal.ingest.parts;

import static andal.ingest.parts.PartRulesTest.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.plant.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hose,,,,              | has no component, mode or action
        ,Hose,,,              | the phrase has no word
        ***,Hose,,,           | the phrase has no word
        hose,,,polish up,     | action must be replace, repair, service or inspect
        hose,Hose,,,sideways  | positions must be
        hose,Hose,,,,,x       | more cells than the header
        BELTS,Strap,,,        | reads the same as "belt" in row 2
        """)
    void aBrokenLineIsRefusedWithItsRow(String line, String cause) {
        assertThatThrownBy(() -> rules("phrase,component,mode,action,positions\nbelt,Belt,,,\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("parts.csv, row 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aTableWithoutItsHeaderIsRefused() {
        assertThatThrownBy(() -> rules("belt,Belt\nhose,Hose"))
                .hasMessageContainingAll("parts.csv, row 1", "\"phrase\"");
    }

    @Test
    void aMisspeltColumnIsRefusedAndNotLost() {
        assertThatThrownBy(() -> rules("phrase,component,acton\nbelt,Belt,inspect"))
                .hasMessageContainingAll("row 1", "acton", "action");
    }

    @Test
    void readsSemicolonsCommentsAndIndonesianHeaders() {
        PartRules rules =
                rules("Aturan\nFrasa;Komponen;Tindakan;Catatan\n# lama\nsabuk;Sabuk;;x\nsemprot;;bersihkan;\n");
        assertThat(rules.match("semprot sabuk"))
                .extracting(PartMatch::component, PartMatch::action)
                .containsExactly("Sabuk", Action.SERVICE);
    }

    @Test
    void readsOtherTitlesInAnyOrderAndAListOfPhrases() {
        PartRules rules = rules("Part Name,Failure Code,Search text\n#belts,,\nBelt,,belt; strap\n,Tear,torn");
        assertThat(rules.match("strap torn"))
                .extracting(PartMatch::component, PartMatch::mode)
                .containsExactly("Belt", "Tear");
    }

    @Test
    void readsOneMeaningALine() {
        PartRules rules = rules("phrase,kind,value\nbelt,component,Belt\ntorn,mode,Tear\nlook,action,inspect");
        assertThat(rules.match("look at torn belt"))
                .extracting(PartMatch::component, PartMatch::mode, PartMatch::action)
                .containsExactly("Belt", "Tear", Action.INSPECT);
    }

    @Test
    void readsAWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Rules");
            sheet.value(0, 0, "Phrase");
            sheet.value(0, 1, "Component");
            sheet.value(1, 0, 6205);
            sheet.value(1, 1, "Fan bearing");
        }
        assertThat(PartRules.read("parts.xlsx", bytes.toByteArray(), null)
                        .match("fitted 6205-ZZ")
                        .component())
                .isEqualTo("Fan bearing");
    }
}
