package andal.report;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.WeightedCurve;
import andal.plant.Life;
import andal.plant.SourceRow;
import com.opencsv.RFC4180Parser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.io.NumberOutput;

/** The archive's CSV files, in UTF-8. */
public final class CsvFiles {
    private static final RFC4180Parser QUOTING = new RFC4180Parser();
    private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?");
    private static final int MOST_WITH_CURVES = 200;

    private CsvFiles() {}

    /**
     * Each name is quoted once, and not once for each of a million lives. The entry age and the mode have columns only
     * where some life has one.
     */
    public static void lives(PlantHistory plant, OutputStream out) throws IOException {
        Map<String, String> quoted = new HashMap<>();
        boolean extended = plant.components().stream()
                .flatMap(component -> component.lives().stream())
                .anyMatch(life -> life.entry() > 0 || life.mode() != null);
        out.write(("machine,component,life,status,file,row" + (extended ? ",entry,mode\n" : "\n"))
                .getBytes(StandardCharsets.UTF_8));
        StringBuilder lines = new StringBuilder();
        for (ComponentHistory component : plant.components()) {
            String names = line(component.id().machine(), component.id().component());
            lines.setLength(0);
            for (Life life : component.lives()) {
                SourceRow source = life.endedBy();
                lines.append(names)
                        .append(',')
                        .append(number(life.duration()))
                        .append(life.failed() ? ",failure," : ",suspension,");
                if (source == null) {
                    lines.append(',');
                } else {
                    lines.append(quoted.computeIfAbsent(source.file(), CsvFiles::cell))
                            .append(',')
                            .append(source.row());
                }
                if (extended) {
                    lines.append(',')
                            .append(number(life.entry()))
                            .append(',')
                            .append(quoted.computeIfAbsent(
                                    Objects.requireNonNullElse(life.mode(), ""), CsvFiles::cell));
                }
                lines.append('\n');
            }
            out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
        }
        out.flush();
    }

    /** The curves that the figures are averaged over, for every change and for the most important other components. */
    public static void curves(
            PlantResult result, Function<ComponentResult, List<WeightedCurve>> curves, OutputStream out)
            throws IOException {
        Writer csv = open(out, "machine", "component", "weight", "model");
        List<ComponentResult> ranked = result.byImportance();
        for (ComponentResult component : ranked.subList(
                0,
                Math.min(
                        ranked.size(),
                        Math.max(MOST_WITH_CURVES, result.totals().change())))) {
            String names = line(component.machine(), component.component());
            for (WeightedCurve curve : curves.apply(component)) {
                csv.append(names
                        + ','
                        + NumberOutput.toString((float) curve.weight(), true)
                        + ','
                        + cell(curve.model())
                        + '\n');
            }
        }
        csv.flush();
    }

    public static void findings(PlantResult result, OutputStream out) throws IOException {
        write(
                out,
                List.of("code", "severity", "file", "row", "message"),
                result.findings().stream()
                        .map(finding -> List.of(
                                finding.code().key(),
                                finding.severity().key(),
                                Objects.toString(finding.file(), ""),
                                Objects.toString(finding.row(), ""),
                                finding.message())));
    }

    public static void plan(PlantResult result, OutputStream out) throws IOException {
        write(
                out,
                List.of("machine", "component", "task", "interval", "due"),
                result.plan().jobs().stream()
                        .map(job -> List.of(
                                job.machine(),
                                job.component(),
                                job.task().key(),
                                number(job.interval()),
                                Objects.toString(job.due(), ""))));
    }

    /** Leaves the stream open. */
    public static void write(OutputStream out, List<String> header, Stream<List<String>> rows) throws IOException {
        Writer csv = open(out, header.toArray(String[]::new));
        for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
            csv.append(line(each.next().toArray(String[]::new))).append('\n');
        }
        csv.flush();
    }

    private static Writer open(OutputStream out, String... header) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))
                .append(line(header))
                .append('\n');
    }

    private static String line(String... cells) {
        return Arrays.stream(cells).map(CsvFiles::cell).collect(Collectors.joining(","));
    }

    /**
     * An apostrophe goes before anything that a spreadsheet would run as a formula. A semicolon is quoted too, because Excel
     * splits there in many countries, which would free what follows it.
     */
    private static String cell(String text) {
        if (isHarmless(text)) {
            return text;
        }
        String inert = !text.isEmpty()
                        && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                        && !NEGATIVE.matcher(text).matches()
                ? "'" + text
                : text;
        return QUOTING.parseToLine(new String[] {inert}, inert.indexOf(';') >= 0);
    }

    /** As most cells are, which spares them the quoting. */
    private static boolean isHarmless(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (!Character.isLetterOrDigit(next) && (i == 0 || " .-()".indexOf(next) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** The shortest form that reads back exactly, and the same on every Java version. */
    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
