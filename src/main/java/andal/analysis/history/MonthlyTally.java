package andal.analysis.history;

import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.Phrasebook;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the log by calendar month, for the month's comparison and to notice months that are missing. */
final class MonthlyTally {
    /** A silence is implausible if the log's usual rate would give it less often than this. */
    private static final double IMPLAUSIBLE = 0.01;

    private static final int MONTHS_COMPARED = 12;

    private final ZoneId zone;
    private final YearMonth last;
    private final double shareOfLastMonth;
    private final Instant comparedFrom;
    private final NavigableMap<YearMonth, Integer> rows;
    private final Set<YearMonth> stoppedThroughout = new HashSet<>();
    private final Map<YearMonth, Integer> failures = new HashMap<>();
    private final Map<YearMonth, Double> downtime = new HashMap<>();
    private boolean downtimeIsLogged;

    MonthlyTally(LogOutline log, ZoneId zone, Instant observationEnd) {
        this.zone = zone;
        LocalDate lastDay = LocalDate.ofInstant(observationEnd.minusSeconds(1), zone);
        this.last = YearMonth.from(lastDay);
        this.shareOfLastMonth = (double) lastDay.getDayOfMonth() / lastDay.lengthOfMonth();
        this.comparedFrom =
                last.minusMonths(MONTHS_COMPARED).atDay(1).atStartOfDay(zone).toInstant();
        this.rows = log.rowsByMonth();
        for (Event standstill : log.standstills()) {
            YearMonth end = month(standstill.endOrStart());
            for (YearMonth idle = month(standstill.start()).plusMonths(1);
                    idle.isBefore(end) && !idle.isAfter(last);
                    idle = idle.plusMonths(1)) {
                stoppedThroughout.add(idle);
            }
        }
    }

    void add(LoggedStop stop) {
        Double hours = stop.hours();
        downtimeIsLogged |= stop.failed() && hours != null;
        if (stop.failed() && !stop.start().isBefore(comparedFrom)) {
            YearMonth month = month(stop.start());
            failures.merge(month, 1, Integer::sum);
            if (hours != null) {
                downtime.merge(month, hours, Double::sum);
            }
        }
    }

    List<MonthlyActivity> recentMonths() {
        if (rows.isEmpty()) {
            return List.of();
        }
        return Stream.iterate(
                        last.minusMonths(MONTHS_COMPARED), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .filter(month -> !month.isBefore(rows.firstKey()))
                .map(month -> new MonthlyActivity(
                        month,
                        failures.getOrDefault(month, 0),
                        failures.containsKey(month) || !downtimeIsLogged ? downtime.get(month) : Double.valueOf(0)))
                .toList();
    }

    /** Those with no rows where the log's rate makes that implausible. Each run of them adds a finding. */
    List<YearMonth> missingMonths(Phrasebook words, Collection<Finding> findings) {
        List<YearMonth> missing = new ArrayList<>();
        double total = rows.values().stream().mapToInt(Integer::intValue).sum();
        for (YearMonth logged : rows.keySet()) {
            YearMonth next = Objects.requireNonNullElse(rows.higherKey(logged), last.plusMonths(1));
            List<YearMonth> silent = Stream.iterate(
                            logged.plusMonths(1), month -> month.isBefore(next), month -> month.plusMonths(1))
                    .filter(month -> !stoppedThroughout.contains(month))
                    .toList();
            double rate = total / (rows.firstKey().until(last, ChronoUnit.MONTHS) + 1 - silent.size());
            double length = silent.size() - (silent.contains(last) ? 1 - shareOfLastMonth : 0);
            if (Math.exp(-rate * length) < IMPLAUSIBLE) {
                missing.addAll(silent);
                findings.add(Finding.general(
                        FindingCode.MISSING_MONTH,
                        words.say(
                                silent.size() == 1 ? "missing-month" : "missing-months",
                                silent.get(0),
                                silent.get(silent.size() - 1),
                                words.number(rate, 2))));
            }
        }
        return List.copyOf(missing);
    }

    private YearMonth month(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
