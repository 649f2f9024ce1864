package andal.analysis.review;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The months that the review takes to be without data. */
final class Gaps {
    /** A month with under this share of an average month's stops holds stray rows, where no month beside it has any. */
    private static final double STRAY = 0.1;

    private Gaps() {}

    /** Those whose data never arrived, and those that only a stray row or two keep from being among them. */
    static List<YearMonth> of(
            List<YearMonth> missing, List<DatedPart> parts, Instant opening, Instant end, ZoneId zone) {
        YearMonth first = YearMonth.from(LocalDate.ofInstant(opening, zone));
        YearMonth last = YearMonth.from(LocalDate.ofInstant(end.minusSeconds(1), zone));
        long logged = Math.max(1, first.until(last, ChronoUnit.MONTHS) + 1 - missing.size());
        double average =
                (double) parts.stream().mapToLong(part -> part.stops().size()).sum() / logged;
        List<YearMonth> gaps = new ArrayList<>(missing);
        for (YearMonth gap : missing) {
            YearMonth next = gap.plusMonths(1);
            boolean alone = !missing.contains(next) && (next.equals(last) || missing.contains(next.plusMonths(1)));
            if (alone && stops(parts, next, zone) < STRAY * average) {
                gaps.add(next);
            }
        }
        return gaps;
    }

    private static long stops(List<DatedPart> parts, YearMonth month, ZoneId zone) {
        Instant from = LogMonths.startOf(month, zone);
        Instant to = LogMonths.startOf(month.plusMonths(1), zone);
        return parts.stream()
                .flatMap(part -> part.stops().stream())
                .filter(stop -> !stop.start().isBefore(from) && stop.start().isBefore(to))
                .count();
    }
}
