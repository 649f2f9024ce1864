package andal.ingest;

import andal.ingest.Versions.InForce;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.SilentMonths;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a quiet time from data that have not arrived, by what the files hold besides the period's rows. */
record Deliveries(JobSettings job, YearMonth period) {
    private static final int DAYS_IN_MONTH = 30;
    private static final Duration WEEK = Duration.ofDays(7);
    /** A row or two far beyond the period may be mistyped dates, and show nothing. */
    private static final int MOST_SLIPS = 2;

    private static final Duration SOON = Duration.ofDays(92);

    /** A file with later rows has covered the period, and each empty file at the end of a series stands for a quiet month. */
    @Nullable
    Instant vouchedUntil(List<InForce> files, List<Event> events) {
        Instant end = job.observationEnd(period);
        LocalDate closed = job.observation().end();
        if (events.isEmpty() || (closed != null && !closed.isAfter(period.atEndOfMonth()))) {
            return null;
        }
        Instant last = events.stream()
                .filter(event -> event.type() != EventType.IGNORE)
                .map(Event::start)
                .max(Instant::compareTo)
                .orElse(end);
        YearMonth lastMonth = month(last);
        // Where the rows leave no doubt, later ones must not make the same events look like new data.
        if (!lastMonth.isBefore(period)
                && (events.size() < DAYS_IN_MONTH || last.plus(WEEK).isAfter(end))) {
            return null;
        }
        List<Instant> later = files.stream()
                .flatMap(file -> file.file().parsed().events().stream())
                .filter(event ->
                        event.type() != EventType.IGNORE && !event.start().isBefore(end))
                .map(Event::start)
                .toList();
        if (later.size() > MOST_SLIPS || later.stream().anyMatch(start -> start.isBefore(end.plus(SOON)))) {
            return end;
        }
        int quiet = 0;
        while (quiet < files.size() - 1 && isAQuietMonth(files, files.size() - 1 - quiet)) {
            quiet++;
        }
        YearMonth until = lastMonth.plusMonths(quiet);
        return quiet == 0 ? null : job.observationEnd(until.isAfter(period) ? period : until);
    }

    /** The files come in order of name and version, so an empty one stands for the month after those before it. */
    SilentMonths silentMonths(List<InForce> files) {
        TreeSet<YearMonth> covered = new TreeSet<>();
        TreeSet<YearMonth> quiet = new TreeSet<>();
        YearMonth reached = null;
        for (int i = 0; i < files.size() && files.size() > 1; i++) {
            List<Event> rows = files.get(i).file().parsed().events();
            if (!rows.isEmpty()) {
                reached = month(Event.lastStart(rows).orElseThrow());
                months(month(Event.firstStart(rows).orElseThrow()), reached).forEach(covered::add);
            } else if (reached != null && isAQuietMonth(files, i)) {
                reached = reached.plusMonths(1);
                quiet.add(reached);
            }
        }
        if (covered.isEmpty()) {
            return SilentMonths.NONE;
        }
        Map<Boolean, List<YearMonth>> between = months(covered.first(), covered.last())
                .filter(month -> !covered.contains(month))
                .collect(Collectors.partitioningBy(quiet::contains));
        return new SilentMonths(between.getOrDefault(false, List.of()), between.getOrDefault(true, List.of()));
    }

    private Stream<YearMonth> months(YearMonth first, YearMonth last) {
        return Stream.iterate(
                first, month -> !month.isAfter(last) && !month.isAfter(period), month -> month.plusMonths(1));
    }

    private YearMonth month(Instant instant) {
        return YearMonth.from(instant.atZone(job.timeZone()));
    }

    /** An empty file that is neither numbered nor a new version may be a blank form that lies about. */
    private static boolean isAQuietMonth(List<InForce> files, int index) {
        ReadFile file = files.get(index).file();
        return file.parsed().rows() == file.parsed().skipped().size()
                && (file.name().chars().anyMatch(Character::isDigit)
                        || files.get(index - 1).file().name().equals(file.name()));
    }
}
