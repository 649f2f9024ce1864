package andal.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class UnquotedRowsTest {
    /** OpenCSV gives the expected cells. */
    @Property(seed = "1", tries = 2000)
    void textWithoutQuotesIsCutAsOpenCsvCutsIt(
            @ForAll @Chars({'a', ' ', ',', ';', '\t', '\n', '\r', '\\', 'é', '機'}) @StringLength(max = 30) String text,
            @ForAll @Chars({',', ';', '\t'}) char delimiter,
            @ForAll boolean marked)
            throws IOException, CsvException {
        List<List<String>> expected = new CSVReaderBuilder(new StringReader(text))
                        .withCSVParser(new RFC4180ParserBuilder()
                                .withSeparator(delimiter)
                                .build())
                        .build()
                        .readAll()
                        .stream()
                        .map(List::of)
                        .toList();

        UnquotedRows rows =
                new UnquotedRows(((marked ? "\uFEFF" : "") + text).getBytes(StandardCharsets.UTF_8), delimiter);
        List<List<String>> found = new ArrayList<>();
        for (String[] cells = rows.next(); cells != null; cells = rows.next()) {
            found.add(List.of(cells));
        }

        assertThat(found).isEqualTo(expected);
    }
}
