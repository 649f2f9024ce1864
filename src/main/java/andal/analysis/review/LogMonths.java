package andal.analysis.review;

import andal.forecast.Months;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The calendar months that a log covers, numbered from zero, and the twelve after its end. The last may be cut short. */
final class LogMonths {
    static final int YEAR = Months.YEAR;
    static final double DAYS_IN_YEAR = 365.25;
    private static final double SECONDS_IN_DAY = 86_400;
    /** Older months bear on nothing, and one mistyped year would add a thousand. */
    private static final int MOST = 20 * YEAR;
    /** A log that opens later than this in its first month lacks part of that month. */
    private static final double OPENING_DAYS = 7;

    private final ZoneId zone;
    private final YearMonth first;
    private final Instant[] starts;
    private final double[] days;
    private final Months months;
    private final boolean opensLate;
    private final boolean endsEarly;
    private final int loggedEnd;

    LogMonths(Instant opening, Instant end, List<YearMonth> missing, ZoneId zone) {
        this.zone = zone;
        YearMonth last = monthOf(end.minusSeconds(1));
        long length = Math.max(1, Math.min(MOST, monthOf(opening).until(last, ChronoUnit.MONTHS) + 1));
        first = last.minusMonths(length - 1);
        boolean[] logged = new boolean[(int) length];
        starts = new Instant[logged.length + YEAR + 1];
        for (int month = 0; month < logged.length; month++) {
            logged[month] = !missing.contains(name(month));
            starts[month] = startOf(name(month), zone);
        }
        for (int ahead = 0; ahead <= YEAR; ahead++) {
            starts[logged.length + ahead] = end.atZone(zone).plusMonths(ahead).toInstant();
        }
        days = Arrays.stream(starts).mapToDouble(LogMonths::day).toArray();
        months = new Months(days, logged);
        opensLate = day(opening) - days[0] > OPENING_DAYS;
        endsEarly = end.isBefore(startOf(last.plusMonths(1), zone));
        int reached = wholeEnd();
        while (reached > 0 && !logged[reached - 1]) {
            reached--;
        }
        loggedEnd = reached == 0 ? wholeEnd() : reached;
    }

    /** The forecast's scale of time: days since the epoch. */
    static double day(Instant instant) {
        return instant.getEpochSecond() / SECONDS_IN_DAY;
    }

    static Instant startOf(YearMonth month, ZoneId zone) {
        return month.atDay(1).atStartOfDay(zone).toInstant();
    }

    Months months() {
        return months;
    }

    int count() {
        return months.count();
    }

    /** The number after that of the last month that the data reach the end of. */
    int wholeEnd() {
        return endsEarly ? count() - 1 : count();
    }

    /** The same, but before any months at the end whose data never arrived. */
    int loggedEnd() {
        return loggedEnd;
    }

    /** The first month that has indicators: two years before the data end, with room for a month that is cut short. */
    int firstShown() {
        return Math.max(0, Math.min(count() - 1, loggedEnd) - 2 * YEAR);
    }

    /** Whether the instant may stand for a date without a time of day. */
    boolean opensDay(Instant instant) {
        return (instant.getEpochSecond() + zone.getRules().getOffset(instant).getTotalSeconds()) % SECONDS_IN_DAY == 0;
    }

    /** Whether the month can be compared with others. */
    boolean whole(int month) {
        return month >= (opensLate ? 1 : 0) && month < wholeEnd() && months.logged(month);
    }

    /** The last month of which the data cover half or more, or else the only one. */
    int latest() {
        int last = count() - 1;
        int latest = last > 0 && endsEarly && 2 * months.days(last) < name(last).lengthOfMonth() ? last - 1 : last;
        while (latest > 0 && !months.logged(latest)) {
            latest--;
        }
        return months.logged(latest) ? latest : last;
    }

    /** The first of the last twelve months, which end with the last whole one that has data. */
    int lastYear() {
        return Math.max(0, loggedEnd - YEAR);
    }

    boolean hasLastYear() {
        return wholeBefore(wholeEnd(), YEAR).length == YEAR;
    }

    boolean inLastYear(Instant instant) {
        return !instant.isBefore(starts[lastYear()]) && instant.isBefore(starts[loggedEnd]);
    }

    /** The latest whole months before one, oldest first, from so many calendar months at most. */
    int[] wholeBefore(int end, int most) {
        return IntStream.range(Math.max(0, end - most), end).filter(this::whole).toArray();
    }

    /** The days logged from the first month on. */
    double daysLogged(int from) {
        return daysLogged(days[from], days[count()]);
    }

    /** The days between two, less those of months whose data never arrived. */
    double daysLogged(double from, double to) {
        double logged = to - from;
        for (int month = Math.max(0, at(from)); month < count(); month++) {
            logged -=
                    months.logged(month) ? 0 : Math.max(0, Math.min(to, days[month + 1]) - Math.max(from, days[month]));
        }
        return logged;
    }

    Instant start(int month) {
        return starts[month];
    }

    YearMonth name(int month) {
        return first.plusMonths(month);
    }

    int number(YearMonth month) {
        return (int) first.until(month, ChronoUnit.MONTHS);
    }

    /** The calendar month in which most of a coming month lies. */
    YearMonth coming(int ahead) {
        return monthOf(starts[count()].plus(Duration.ofDays(14))).plusMonths(ahead);
    }

    /** −1 before the first month, and {@link #count} or more after the last. */
    int at(double day) {
        int found = Arrays.binarySearch(days, day);
        return found >= 0 ? found : -found - 2;
    }

    private YearMonth monthOf(Instant instant) {
        return YearMonth.from(LocalDate.ofInstant(instant, zone));
    }
}
