package andal.analysis.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;

/** Counts the log by calendar month, for the month's comparison. */
final class MonthlyTally {
    private static final int MONTHS_COMPARED = 12;

    private final ZoneId zone;
    private final YearMonth last;
    private final Instant comparedFrom;
    private final NavigableMap<YearMonth, Integer> rows;
    private final Map<YearMonth, Integer> failures = new HashMap<>();
    private final Map<YearMonth, Double> downtime = new HashMap<>();
    private boolean downtimeIsLogged;

    MonthlyTally(LogOutline log, ZoneId zone, Instant observationEnd) {
        this.zone = zone;
        this.last = month(observationEnd.minusSeconds(1));
        this.comparedFrom =
                last.minusMonths(MONTHS_COMPARED).atDay(1).atStartOfDay(zone).toInstant();
        this.rows = log.rowsByMonth();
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

    private YearMonth month(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
