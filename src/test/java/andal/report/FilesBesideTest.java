package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.testing.Plants;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesBesideTest {
    @ParameterizedTest
    @CsvSource({
        "en, Forecast, 'Next 12 months, existing: Failures', Advice;Indicators;Losses;Jack-knife;Budget;Track record;Follow-up;Fleets;Fleet curves;Failure modes",
        "id, Prakiraan, '12 bulan ke depan, saat ini: Kerusakan', Usulan;Indikator;Kerugian;Anggaran;Rekam jejak;Tindak lanjut;Armada;Modus kerusakan"
    })
    void theWorkbookHoldsTheReviewAsNumbers(String language, String forecast, String column, String sheets)
            throws IOException {
        ReportContent content = InventedLog.conveyors().report(InventedLog.COSTS + "language: " + language);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultsWorkbook.write(content, bytes);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName())).contains(sheets.split(";"));
            List<Row> rows = workbook.findSheet(forecast).orElseThrow().read();
            int index =
                    rows.get(0).stream().map(cell -> cell.getText()).toList().indexOf(column);
            assertThat(rows).hasSize(1 + 1 + 16);
            assertThat(rows.get(1).getCell(index).asNumber().doubleValue())
                    .isEqualTo(content.result().totals().forecast().nextYear().failures());
        }
    }

    @Test
    void livesGainColumnsOnlyWhereALifeHasAnEntryAgeOrAMode() throws IOException {
        assertThat(lives("machine,component,life\nM,Pin,40\n"))
                .containsExactly("machine,component,life,status,file,row", "M,Pin,40,failure,log.csv,2");
        assertThat(lives("machine,component,life,entry,mode\nM,Pin,40,15,=worn\n"))
                .containsExactly(
                        "machine,component,life,status,file,row,entry,mode", "M,Pin,40,failure,log.csv,2,15,'=worn");
    }

    @Test
    void aNegativeNumberStaysANumberAndAFormulaDoesNot() throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CsvFiles.write(csv, List.of("a", "b"), Stream.of(List.of("-339.81", "-1+2")));
        assertThat(csv.toString(StandardCharsets.UTF_8)).endsWith("\n-339.81,'-1+2\n");
    }

    private static List<String> lives(String log) throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CsvFiles.lives(Plants.read("", "log.csv", log), csv);
        return csv.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
