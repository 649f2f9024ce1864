package andal.report.front;

import andal.analysis.history.MonthlyActivity;
import andal.analysis.result.PlantResult;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Severity;
import andal.report.Display;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The doubts about the data: quoted where they could change a headline figure, and otherwise counted. */
record Doubts(PlantResult result, Display display) {
    /** These tell of what happened, and ask for no setting. */
    static final Set<FindingCode> NEWS =
            EnumSet.of(FindingCode.CHANGED_MONTHS, FindingCode.SHRUNKEN_MONTH, FindingCode.MISSING_MONTH);

    private static final Set<FindingCode> FAULTS = EnumSet.of(FindingCode.ALL_IGNORED, FindingCode.ANALYSIS_FAILED);
    private static final int MOST_OF_A_KIND = 3;
    private static final int MOST_KINDS_COUNTED = 6;

    /** Whether the log ends before the month of the report. */
    static boolean dataAreMissing(PlantResult result) {
        List<MonthlyActivity> months = result.months();
        return !months.isEmpty() && months.get(months.size() - 1).month().isBefore(result.period());
    }

    /** Each kind is quoted once before any is quoted twice. */
    List<String> paragraphs(int mostQuoted) {
        Map<FindingCode, List<Finding>> byKind = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.toList()));
        List<Finding> quoted = IntStream.range(0, MOST_OF_A_KIND)
                .boxed()
                .flatMap(round -> byKind.values().stream()
                        .filter(kind -> round < kind.size())
                        // Files and silences come in order of time, and the latest matters most.
                        .map(kind -> kind.get(kind.size() - 1 - round))
                        .filter(finding -> finding.onPageOne() || FAULTS.contains(finding.code())))
                .limit(mostQuoted)
                .sorted(Finding.ORDER)
                .toList();
        List<String> paragraphs = quoted.stream().map(this::quote).collect(Collectors.toCollection(ArrayList::new));
        List<String> counted = new ArrayList<>();
        byKind.entrySet().stream()
                .sorted(Comparator.comparing(kind -> !kind.getKey().onPageOne()))
                .forEach(kind -> {
                    long left = kind.getValue().size()
                            - quoted.stream()
                                    .filter(finding -> finding.code() == kind.getKey())
                                    .count();
                    if (left > 0) {
                        counted.add(display.word("finding", kind.getKey()) + " (" + display.count(left) + ")");
                    }
                });
        if (!counted.isEmpty()) {
            paragraphs.add(display.say("warnings", display.some(counted, MOST_KINDS_COUNTED)));
        }
        return paragraphs;
    }

    private String quote(Finding finding) {
        String file = finding.file();
        return (file == null || finding.message().contains(file) ? "" : display.text(file) + ": ") + finding.message();
    }
}
