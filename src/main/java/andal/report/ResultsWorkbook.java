package andal.report;

import andal.report.workbook.Sheets;
import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;

/** {@code results.xlsx}: every figure, a sheet a topic. */
public final class ResultsWorkbook {
    private ResultsWorkbook() {}

    /** Leaves the stream open. */
    public static void write(ReportContent content, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Andal", null);
        workbook.setCompressionLevel(1);
        Sheets.write(content, workbook);
        workbook.finish();
    }
}
