package andal.report;

import andal.analysis.history.PlantHistory;
import andal.analysis.result.PlantResult;
import andal.plant.SourceRow;
import com.opencsv.CSVWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.io.NumberOutput;

/** The archive's CSV files, in UTF-8. */
public final class CsvFiles {
    private CsvFiles() {}

    public static void lives(PlantHistory plant, OutputStream out) throws IOException {
        write(
                out,
                List.of("machine", "component", "life", "status", "file", "row"),
                plant.components().stream()
                        .flatMap(component -> component.lives().stream().map(life -> {
                            SourceRow source = life.endedBy();
                            return List.of(
                                    text(component.id().machine()),
                                    text(component.id().component()),
                                    number(life.duration()),
                                    life.failed() ? "failure" : "suspension",
                                    source == null ? "" : text(source.file()),
                                    source == null ? "" : Integer.toString(source.row()));
                        })));
    }

    public static void findings(PlantResult result, OutputStream out) throws IOException {
        write(
                out,
                List.of("code", "severity", "file", "row", "message"),
                result.findings().stream()
                        .map(finding -> List.of(
                                finding.code().key(),
                                finding.severity().key(),
                                text(Objects.toString(finding.file(), "")),
                                Objects.toString(finding.row(), ""),
                                text(finding.message()))));
    }

    public static void plan(PlantResult result, OutputStream out) throws IOException {
        write(
                out,
                List.of("machine", "component", "task", "interval", "due"),
                result.plan().jobs().stream()
                        .map(job -> List.of(
                                text(job.machine()),
                                text(job.component()),
                                job.task().key(),
                                number(job.interval()),
                                Objects.toString(job.due(), ""))));
    }

    /** With an apostrophe before anything that a spreadsheet would run as a formula. */
    public static String text(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Leaves the stream open. */
    public static void write(OutputStream out, List<String> header, Stream<List<String>> rows) throws IOException {
        CSVWriter csv =
                new CSVWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16)) {
                    /** Excel splits at semicolons in many countries, which would free what follows one to be a formula. */
                    @Override
                    protected boolean stringContainsSpecialCharacters(String cell) {
                        return super.stringContainsSpecialCharacters(cell) || cell.indexOf(';') >= 0;
                    }
                };
        Stream.concat(Stream.of(header), rows).forEach(row -> csv.writeNext(row.toArray(String[]::new), false));
        csv.flush();
        // The writer keeps a failure to itself.
        if (csv.getException() != null) {
            throw csv.getException();
        }
    }

    /** The shortest form that reads back exactly, and the same on every Java version. */
    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
