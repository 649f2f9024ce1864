package andal.ingest;

import andal.ingest.SideTable.Line;
import andal.ingest.vocabulary.Vocabulary;
import andal.plant.ComponentId;
import andal.plant.FailureMode;
import andal.plant.JobSettings;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the RCM table. */
public final class FailureModeReader {
    /** Its columns, as {@code andal init} writes them. */
    public static final List<String> COLUMNS = List.of(
            "machine",
            "component",
            "function",
            "failure mode",
            "cause",
            "effect",
            "severity",
            "occurrence",
            "detection",
            "evident",
            "safety",
            "outage",
            "detectable");

    private static final List<String> REQUIRED =
            List.of("failure-mode", "severity", "detection", "evident", "safety", "outage", "detectable");
    private static final Pattern RATING = Pattern.compile("(10|[1-9])([.,]0+)?");

    private FailureModeReader() {}

    static List<FailureMode> read(JobSettings job, SourceFile file, UnaryOperator<ComponentId> rename) {
        SideTable table = SideTable.open(job, file, heading -> {
            Vocabulary.Meaning meaning = heading.in(Vocabulary.FAILURE_MODES);
            return meaning == null ? null : meaning.name();
        });
        for (String column : REQUIRED) {
            if (!table.has(column)) {
                throw table.headerMistake("no " + column.replace('-', ' ') + " column. The columns are: "
                        + String.join(", ", COLUMNS) + ".");
            }
        }
        return table.lines().stream()
                .filter(line ->
                        // A mode alone, as init lists it, waits for its ratings.
                        REQUIRED.stream()
                                .anyMatch(column -> !column.equals("failure-mode")
                                        && !line.text(column).isEmpty()))
                .map(line -> mode(job, line, rename))
                .toList();
    }

    private static FailureMode mode(JobSettings job, Line line, UnaryOperator<ComponentId> rename) {
        String machine = line.table().has("machine") ? SideTable.name(line, "machine") : job.name();
        if (machine.isEmpty()) {
            throw line.mustBe("machine", "a name");
        }
        String component = SideTable.name(line, "component");
        return new FailureMode(
                rename.apply(new ComponentId(machine, component.isEmpty() ? machine : component)),
                line.text("function"),
                line.text("failure-mode"),
                line.text("cause"),
                line.text("effect"),
                rating(line, "severity"),
                line.text("occurrence").isEmpty() ? null : rating(line, "occurrence"),
                rating(line, "detection"),
                answer(line, "evident"),
                answer(line, "safety"),
                answer(line, "outage"),
                answer(line, "detectable"),
                line.source());
    }

    private static int rating(Line line, String column) {
        Matcher rating = RATING.matcher(line.text(column));
        if (!rating.matches()) {
            throw line.mustBe(column, "a whole number from 1 to 10");
        }
        return Integer.parseInt(rating.group(1));
    }

    private static boolean answer(Line line, String column) {
        String answer = Vocabulary.ANSWERS.meaning(line.text(column));
        if (answer == null) {
            throw line.mustBe(column, "yes or no");
        }
        return answer.equals("yes");
    }
}
