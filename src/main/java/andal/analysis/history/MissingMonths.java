package andal.analysis.history;

import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import andal.plant.SilentMonths;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The months within a log that have no rows, where its rate makes that implausible.
 *
 * <p>If no file covers them either, their export never came, and the clock stands still in them. If one does, the plant
 * may have been lucky, so they count and are only named.
 */
final class MissingMonths {
    /** A silence is implausible if the log's usual rate would give it less often than this. */
    private static final double IMPLAUSIBLE = 0.01;

    /** A long log has many months in which to be lucky, so a gap within a file must be rarer still. */
    private static final double FALSE_ALARMS_A_LOG = 0.05;

    /** A log has petered out if so many months hold no more than stray rows, a quarter of what one month had. */
    private static final int MONTHS_OF_STRAYS = 3;

    private static final double STRAYS = 0.25;

    private final ZoneId zone;
    private final List<YearMonth> all = new ArrayList<>();
    private final List<Run> counted = new ArrayList<>();
    private final List<Run> leftOut = new ArrayList<>();
    private @Nullable LocalDate keptUntil;

    private record Run(List<YearMonth> months, double rowsAMonth) {}

    /** A meter runs on through such months, so {@code byTheClock} says whether they can be left out at all. */
    MissingMonths(LogOutline log, SilentMonths files, boolean byTheClock, Instant dataEnd, ZoneId zone) {
        this.zone = zone;
        LocalDate lastDay = LocalDate.ofInstant(dataEnd.minusSeconds(1), zone);
        YearMonth last = YearMonth.from(lastDay);
        double restOfLastMonth = 1 - (double) lastDay.getDayOfMonth() / lastDay.lengthOfMonth();
        Set<YearMonth> explained = stoppedThroughout(log, last);
        explained.addAll(files.quiet());
        Set<YearMonth> undelivered = Set.copyOf(files.undelivered());
        NavigableMap<YearMonth, Integer> rows = log.rowsByMonth();
        double total = rows.values().stream().mapToInt(Integer::intValue).sum();
        double later = total;
        for (YearMonth logged : rows.keySet()) {
            later -= rows.getOrDefault(logged, 0);
            YearMonth next = Objects.requireNonNullElse(rows.higherKey(logged), last.plusMonths(1));
            List<YearMonth> silent = between(logged, next)
                    .filter(month -> !explained.contains(month))
                    .toList();
            double span = rows.firstKey().until(last, ChronoUnit.MONTHS) + 1.0 - silent.size();
            double rate = total / span;
            double length = silent.size() - (silent.contains(last) ? restOfLastMonth : 0);
            boolean withinAFile = !undelivered.containsAll(silent) && !silent.contains(last);
            double bar = withinAFile ? Math.min(IMPLAUSIBLE, FALSE_ALARMS_A_LOG / span) : IMPLAUSIBLE;
            // The Poisson chance of no row, averaged over the rates that so many rows allow.
            if (Math.pow(span / (span + length), total) < bar) {
                all.addAll(silent);
                (byTheClock && undelivered.containsAll(silent) ? leftOut : counted).add(new Run(silent, rate));
                if (keptUntil == null
                        && later < STRAYS * rate
                        && logged.until(last, ChronoUnit.MONTHS) >= MONTHS_OF_STRAYS) {
                    keptUntil = logged.atEndOfMonth();
                }
            }
        }
    }

    private Set<YearMonth> stoppedThroughout(LogOutline log, YearMonth last) {
        Set<YearMonth> idle = new HashSet<>();
        for (Event standstill : log.standstills()) {
            between(
                            YearMonth.from(standstill.start().atZone(zone)),
                            YearMonth.from(standstill.endOrStart().atZone(zone)))
                    .takeWhile(month -> !month.isAfter(last))
                    .forEach(idle::add);
        }
        return idle;
    }

    private static Stream<YearMonth> between(YearMonth after, YearMonth before) {
        return Stream.iterate(after.plusMonths(1), month -> month.isBefore(before), month -> month.plusMonths(1));
    }

    /** Oldest first. */
    List<YearMonth> all() {
        return List.copyOf(all);
    }

    /** The times that count for no part's life. */
    List<OperatingClock.Pause> pauses() {
        return months(leftOut).stream()
                .map(month -> new OperatingClock.Pause(start(month), start(month.plusMonths(1))))
                .toList();
    }

    /** The hours between two instants that count as time although the whole log is silent in them. */
    double countedHours(Instant from, Instant to) {
        return months(counted).stream()
                .filter(month -> start(month).isAfter(from) && start(month).isBefore(to))
                .mapToLong(month -> Duration.ofDays(month.lengthOfMonth()).toHours())
                .sum();
    }

    void report(Phrasebook words, Collection<Finding> findings) {
        report(
                counted,
                keptUntil == null ? words.say("missing-months.counted") : words.say("missing-months.ended", keptUntil),
                words,
                findings);
        report(leftOut, words.say("missing-months.left-out"), words, findings);
    }

    /** The longest run speaks for the others on page one. */
    private static void report(List<Run> runs, String consequence, Phrasebook words, Collection<Finding> findings) {
        Run longest = runs.stream()
                .max(Comparator.comparingInt(run -> run.months().size()))
                .orElse(null);
        for (Run run : runs) {
            List<YearMonth> months = run.months();
            String message = words.say(
                    months.size() == 1 ? "missing-month" : "missing-months",
                    months.get(0),
                    months.get(months.size() - 1),
                    words.number(run.rowsAMonth(), 2),
                    consequence);
            boolean leads = run.equals(longest);
            int others = leads ? months(runs).size() - months.size() : 0;
            findings.add(Finding.general(
                    FindingCode.MISSING_MONTH,
                    leads ? Severity.WARNING : Severity.INFO,
                    others == 0 ? message : words.say("missing-months.more", message, words.count(others))));
        }
    }

    private static List<YearMonth> months(List<Run> runs) {
        return runs.stream().flatMap(run -> run.months().stream()).toList();
    }

    private Instant start(YearMonth month) {
        return month.atDay(1).atStartOfDay(zone).toInstant();
    }
}
