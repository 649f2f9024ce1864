package andal.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.plant.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under {@code formats} are one invented workbook as LibreOffice 7.4 saves it. The rows here are what went into it. */
class FileFormatsTest {
    private static final List<String> TYPED = List.of(
            "1 Failure log",
            "3 Machine|Component|Start|Time|Downtime|Cost",
            "4 Kühler|Seal|2024-01-03|8:00:00|2:30:00|1.125",
            "5 Kühler|Seal ring|2024-01-13T10:30:00||27:00:00|250",
            "8 Pump|Pump!|2024-01-29|||7");

    private static final String PAGE = """
        <html><head><meta charset="%s"><style>td { color: red }</style></head><body>
        <table><tr><td colspan=3>Log</table>
        <table><tr><th>Machine<th>Part<th>Hours
        <tr><td rowspan="2">Łożysko&nbsp;<td><b>Seal</b> &amp;<br>ring<td>2,5
        <tr><td>Belt<td>3
        <tr><td colspan=2><td>4</table>
        """;
    private static final List<String> PAGE_ROWS =
            List.of("1 Log", "2 Machine|Part|Hours", "3 Łożysko|Seal & ring|2,5", "4 Łożysko|Belt|3", "5 ||4");

    private static byte[] saved(String name) throws IOException {
        try (InputStream in = FileFormatsTest.class.getResourceAsStream("/formats/" + name)) {
            return in.readAllBytes();
        }
    }

    private static List<Table> open(byte[] content, String sheet) {
        return Tables.open("log.xls", content, null, sheet, row -> 0);
    }

    private static List<String> rows(Table table) {
        List<String> rows = new ArrayList<>();
        table.read(row -> rows.add(row.number() + " " + String.join("|", row.cells())));
        return rows;
    }

    private static List<String> rows(byte[] content) {
        return rows(open(content, null).get(0));
    }

    private static List<String> rows(String text) {
        return rows(text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream copy = new ZipOutputStream(out)) {
            for (var entry : Collections.list(zip.getEntries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write(edit.apply(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"log.xls", "log.ods", "log.xlsx"})
    void everyWorkbookGivesWhatWasTyped(String name) throws IOException {
        List<Table> visible = open(saved(name), null);
        assertThat(visible).extracting(Table::sheet).containsExactly("Log", "Press 2");
        assertThat(rows(visible.get(0))).isEqualTo(TYPED);
        assertThat(visible.get(0).topRows().get(2).exact().stream()).containsExactly(5);
        assertThat(rows(visible.get(1))).containsExactly("1 x|x|x", "2 x|x|x");
        assertThat(rows(open(saved(name), "hidden").get(0))).containsExactly("1 unseen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log.xls", "log.ods", "log.xlsx"})
    void aWorkbookCutShortIsRefused(String name) throws IOException {
        byte[] whole = saved(name);
        assertThatThrownBy(() -> rows(Arrays.copyOf(whole, whole.length / 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("log.xls");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        log.xlsx | r="F4"             | r="ZZZZZZ4"                                   | row 4: over the columns limit
        log.xlsx | r="F4"             | r="XFD4"                                      | row 4: over the columns limit
        log.ods  | office:value="250" | $0 table:number-columns-repeated="2000000000" | row 5: over the columns limit
        log.ods  | <table:table-row   | $0 table:number-rows-repeated="2000000000"    | over the rows limit
        """)
    void aSmallWorkbookCannotPassTheLimits(String name, String found, String put, String refusal) throws IOException {
        byte[] content = edited(saved(name), xml -> xml.replaceFirst(found, put + " "));
        assertThatThrownBy(() -> open(content, null).get(0).read(row -> true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(refusal);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1250"})
    void aWebPageUnderTheNameOfAWorkbook(String charset) {
        assertThat(rows(PAGE.formatted(charset).getBytes(Charset.forName(charset))))
                .isEqualTo(PAGE_ROWS);
    }

    @Test
    void aWebPagePackedAsMhtml() {
        String page =
                Base64.getMimeEncoder().encodeToString(PAGE.formatted("utf-8").getBytes(StandardCharsets.UTF_8));
        assertThat(rows("""
            MIME-Version: 1.0
            Content-Type: multipart/related; boundary="next"

            --next
            Content-Type: text/html
            Content-Transfer-Encoding: base64

            %s
            --next--
            """.formatted(page))).isEqualTo(PAGE_ROWS);
    }

    @Test
    void aWebPageKeepsToTheLimits() {
        assertThatThrownBy(() -> rows("<table><tr><td colspan=2000000000><td>x"))
                .hasMessageContaining("columns limit");
        assertThatThrownBy(() -> rows("<table><tr><td>" + "<b>".repeat(400_000)))
                .hasMessageContaining("row length limit");
        assertThatThrownBy(() -> rows("<html><body>Please log in")).hasMessageContaining("no table");
    }

    @Test
    void anXmlSpreadsheetUnderTheNameOfAWorkbook() {
        assertThat(rows("""
            <?xml version="1.0"?>
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
            <Worksheet ss:Name="Log"><Table>
            <Row><Cell ss:MergeDown="1"><Data ss:Type="String">Pump</Data><Comment><Data>note</Data></Comment></Cell>
              <Cell ss:MergeAcross="1"><Data ss:Type="DateTime">2024-01-03T00:00:00.000</Data></Cell>
              <Cell><Data ss:Type="Number">2.5</Data></Cell></Row>
            <Row><Cell ss:Index="3"><Data ss:Type="DateTime">1899-12-31T07:30:00.000</Data></Cell></Row>
            </Table></Worksheet></Workbook>
            """)).containsExactly("1 Pump|2024-01-03||2.5", "2 Pump||7:30:00");
    }

    @Test
    void aCellThatEndsInABackslashIsNoEscape() {
        assertThat(rows("a,b,c\n1,\"C:\\logs\\\",x\n2,\"two\",y\n"))
                .containsExactly("1 a|b|c", "2 1|C:\\logs\\|x", "3 2|two|y");
    }

    @Property(seed = "12", tries = 300)
    void quotesEscapedByBackslashesComeBack(
            @ForAll @Size(min = 1, max = 6) List<@Chars({'a', '"', ',', '3'}) @StringLength(max = 6) String> texts) {
        String file = texts.stream()
                .map(text -> "1,\"x" + text.replace("\"", "\\\"") + "\",2\n")
                .collect(Collectors.joining("", "id,text,hours\n", ""));
        List<String> read = new ArrayList<>();
        open(file.getBytes(StandardCharsets.UTF_8), null).get(0).read(row -> read.add(row.cell(1)));
        assertThat(read.subList(1, read.size()))
                .isEqualTo(texts.stream().map(text -> "x" + text).toList());
    }
}
