package andal.report.front;

import andal.analysis.result.PlantResult;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Severity;
import andal.report.Display;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The doubts about the data that belong on page one. */
record PageOneWarnings(PlantResult result, Display display) {
    private static final int WARNINGS_IN_FULL = 2;
    /** These can change what page one means, so they are quoted and not merely counted. */
    private static final Set<FindingCode> QUOTED = EnumSet.of(
            FindingCode.MISSING_MONTH,
            FindingCode.ALL_IGNORED,
            FindingCode.ANALYSIS_FAILED,
            FindingCode.SHRUNKEN_MONTH);

    List<String> paragraphs() {
        List<Finding> serious = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList();
        List<Finding> quotable = serious.stream()
                .filter(finding -> QUOTED.contains(finding.code()))
                .toList();
        // Silences come in order of time, and the latest matters most.
        List<Finding> quoted = quotable.subList(Math.max(0, quotable.size() - WARNINGS_IN_FULL), quotable.size());
        List<String> warnings = quoted.stream()
                .map(finding -> (finding.file() == null ? "" : finding.file() + ": ") + finding.message())
                .collect(Collectors.toCollection(ArrayList::new));
        Map<FindingCode, Long> counts = serious.stream()
                .filter(finding -> !quoted.contains(finding))
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.counting()));
        if (!counts.isEmpty()) {
            warnings.add(display.say(
                    "warnings",
                    counts.entrySet().stream()
                            .map(count -> display.word("finding", count.getKey()) + " ("
                                    + display.count(count.getValue()) + ")")
                            .collect(Collectors.joining("; "))));
        }
        return warnings;
    }
}
