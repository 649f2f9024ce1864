package andal.ingest;

import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides which rows of a file's versions are in force: each replaces the earlier ones for the calendar months it spans. */
final class Versions {
    /** A month that a new version cuts to under half, from at least this many rows, may have been cut by accident. */
    private static final int NOTICEABLE_MONTH = 4;

    private final ZoneId zone;
    private final Instant end;
    private final Phrasebook words;
    private final List<Finding> findings;

    /** The rows of one version that the period's report covers. */
    record InForce(ReadFile file, List<Event> events, List<SkippedRow> skipped, boolean newest) {}

    Versions(ZoneId zone, Instant end, Phrasebook words, List<Finding> findings) {
        this.zone = zone;
        this.end = end;
        this.words = words;
        this.findings = findings;
    }

    /** Takes one file's versions, oldest first, and returns those that bear on the period in the same order. */
    List<InForce> inForce(List<ReadFile> versions) {
        List<InForce> kept = new ArrayList<>();
        Map<YearMonth, Integer> replaced = new HashMap<>();
        for (int i = versions.size() - 1; i >= 0; i--) {
            ReadFile version = versions.get(i);
            ParsedFile parsed = version.parsed();
            boolean newest = i == versions.size() - 1;
            Predicate<Instant> counts =
                    start -> start.isBefore(end) && (replaced.isEmpty() || !replaced.containsKey(month(start)));
            List<Event> events = parsed.events().stream()
                    .filter(event -> counts.test(event.start()))
                    .toList();
            List<SkippedRow> skipped = parsed.skipped().stream()
                    .filter(row -> row.near() == null
                            ? newest
                            : counts.test(row.near()) && (newest || spans(parsed, row.near())))
                    .toList();
            boolean undatedRows = newest
                    && (parsed.events().isEmpty()
                            || !parsed.lifetimes().isEmpty()
                            || !parsed.ages().isEmpty());
            boolean matters = versions.size() == 1 ? !events.isEmpty() : claimMonths(version, replaced);
            if (matters || undatedRows || !skipped.isEmpty()) {
                kept.add(0, new InForce(version, events, skipped, newest));
            }
        }
        return kept;
    }

    /** A rejected row outside its version's own months could never be replaced, so it goes with that version. */
    private boolean spans(ParsedFile version, Instant day) {
        return version.events().stream().anyMatch(event -> !month(event.start()).isAfter(month(day)))
                && version.events().stream()
                        .anyMatch(event -> !month(event.start()).isBefore(month(day)));
    }

    /** Returns whether the version decides any month of the period, or explains a finding. */
    private boolean claimMonths(ReadFile version, Map<YearMonth, Integer> replaced) {
        TreeMap<YearMonth, Integer> rows = new TreeMap<>();
        version.parsed().events().forEach(event -> rows.merge(month(event.start()), 1, Integer::sum));
        if (rows.isEmpty()) {
            return false;
        }
        boolean matters = false;
        YearMonth last = month(end.minusSeconds(1));
        for (YearMonth month = rows.firstKey();
                !month.isAfter(rows.lastKey()) && !month.isAfter(last);
                month = month.plusMonths(1)) {
            int own = rows.getOrDefault(month, 0);
            Integer newer = replaced.putIfAbsent(month, own);
            boolean shrunk = newer != null && own >= NOTICEABLE_MONTH && newer * 2L < own;
            if (shrunk) {
                findings.add(new Finding(
                        FindingCode.SHRUNKEN_MONTH,
                        Severity.WARNING,
                        version.name(),
                        null,
                        words.say("shrunken-month", month, newer, own)));
                replaced.put(month, Integer.MAX_VALUE);
            }
            matters |= newer == null || shrunk;
        }
        return matters;
    }

    private YearMonth month(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
