package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.SourceRow;
import andal.testing.Plants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** The log of {@link LogFormsTest} as a workbook. */
class WorkbookTest {
    private static final List<LocalDateTime> STARTS = Stream.of(
                    "2024-01-03T08:00", "2024-01-13T10:30", "2024-01-29T01:00")
            .map(LocalDateTime::parse)
            .toList();
    private static final double[] HOURS = {2.5, 16, 27};

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            content.accept(workbook);
        }
        return out.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, int... stops) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Failure log");
        sheet.range(0, 0, 0, 4).merge();
        List<String> header = List.of("Machine", "Component", "Date", "Time", "Downtime");
        IntStream.range(0, 5).forEach(column -> sheet.value(2, column, header.get(column)));
        sheet.value(3, 0, "Kühler");
        for (int i = 0; i < stops.length; i++) {
            LocalDateTime start = STARTS.get(stops[i]);
            sheet.value(3 + i, 1, "Seal");
            if (i == 1) {
                sheet.value(3 + i, 2, start.getDayOfMonth() + " Jan 2024");
            } else {
                sheet.value(3 + i, 2, start.toLocalDate().atStartOfDay());
            }
            sheet.style(3 + i, 2).format("[$-421]dd\\ mmmm\\ yyyy").set();
            sheet.value(3 + i, 3, start.toLocalTime().toSecondOfDay() / 86_400.0);
            sheet.style(3 + i, 3).format("h:mm AM/PM").set();
            sheet.value(3 + i, 4, HOURS[stops[i]] / 24);
            sheet.style(3 + i, 4).format("[h]:mm").set();
        }
        if (stops.length > 1) {
            sheet.range(3, 0, 2 + stops.length, 0).merge();
        }
        return sheet;
    }

    private static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setByteArray(workbook)
                        .get();
                ZipOutputStream copy = new ZipOutputStream(out)) {
            for (var entry : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write(edit.apply(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static PlantHistory read(String settings, byte[] content) {
        return Plants.read(LogFormsTest.JOB + "input: {files: x, " + settings + "}", "log.xlsx", content);
    }

    @Test
    void datesTimesDurationsAndMergedCells() throws IOException {
        LogFormsTest.assertClean(read("", workbook(book -> sheet(book, "Log", 0, 1, 2))));
    }

    @Test
    void aSheetAMonthBesideASummary() throws IOException {
        byte[] content = workbook(book -> {
            book.newWorksheet("Summary").value(0, 0, "Three stops");
            sheet(book, "Early", 0, 1);
            sheet(book, "Late", 2);
        });
        PlantHistory plant = read("", content);
        LogFormsTest.assertClean(plant);
        assertThat(plant.components().get(0).lives().get(1).endedBy()).isEqualTo(new SourceRow("log.xlsx [Late]", 4));
        assertThat(read("sheet: late", content).rows().read()).isEqualTo(1);
        assertThatThrownBy(() -> read("sheet: Log", content)).hasMessageContaining("Summary, Early, Late");
    }

    @Test
    void aFormulaGivesItsStoredValueAndOneWithoutIsNotTakenForEmpty() throws IOException {
        byte[] plain = workbook(book -> sheet(book, "Log", 0, 1, 2));
        LogFormsTest.assertClean(read(
                "", edited(plain, xml -> xml.replaceAll("(<c r=\"E\\d\"[^>]*>)(<v>[01]\\.)", "$1<f>X1-Y1</f>$2"))));
        assertThat(read("", edited(plain, xml -> xml.replaceAll("(<c r=\"E6\"[^>]*>)<v>[^<]*</v>", "$1<f>X1-Y1</f>")))
                        .findings())
                .extracting(Finding::code)
                .containsExactly(FindingCode.UNREADABLE_CELL);
    }

    @Test
    void aWorkbooksOwnNumbersAreNeverAmbiguous() throws IOException {
        byte[] content = workbook(book -> {
            Worksheet sheet = book.newWorksheet("Lives");
            sheet.value(0, 0, "Machine");
            sheet.value(0, 1, "Life");
            sheet.value(1, 0, 10_001_234);
            sheet.value(1, 1, 1.125);
        });
        ComponentHistory component = read("", content).components().get(0);
        assertThat(component.id().machine()).isEqualTo("10001234");
        assertThat(component.lives().get(0).duration()).isEqualTo(1.125);
    }

    @Test
    void theMacsDatesCountFrom1904() throws IOException {
        byte[] content = edited(
                workbook(book -> sheet(book, "Log", 0)),
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\"").replace("<v>45294", "<v>43832"));
        assertThat(read("", content).components().get(0).lives().get(0).duration())
                .isEqualTo(28 * 24 + 13.5);
    }

    @Test
    void anOldOrDamagedWorkbookSaysHowToSaveIt() throws IOException {
        for (byte[] content : List.of(
                HexFormat.of().parseHex("d0cf11e0a1b11ae1"),
                Arrays.copyOf(workbook(book -> sheet(book, "Log", 0)), 900))) {
            assertThatThrownBy(() -> read("", content))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("save it as .xlsx");
        }
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = "<row></row>".repeat(100_000).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < 240; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read("", out.toByteArray())).hasMessageContaining("unpacked workbook size limit");
    }
}
