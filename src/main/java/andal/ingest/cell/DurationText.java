package andal.ingest.cell;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length of time that carries its own unit: 3:00, 40:00:00, 90 min, 2h 30m, 1h30, 1 day 2:00:00 or PT1H30M. */
public final class DurationText {
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,7}):([0-5]\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)?(?: ?(?:h|hrs?|hours|jam))?");
    private static final Pattern PART = Pattern.compile("(\\d[\\d.,]*) ?([\\p{L}\\p{M}]+)[., ]*");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d+) ?[hu] ?([0-5]\\d)");
    /** ISO 8601, less the years and months, whose length is not fixed. */
    private static final Pattern ISO = Pattern.compile(
            "p(?=.*\\d)(?:0y)?(?:0m)?(?:Nw)?(?:Nd)?(?:t(?:Nh)?(?:Nm)?(?:Ns)?)?".replace("N", "(\\d+(?:[.,]\\d+)?)"));

    private static final List<Span> ISO_UNITS = List.of(Span.WEEKS, Span.DAYS, Span.HOURS, Span.MINUTES, Span.SECONDS);

    private DurationText() {}

    /** In hours; null if it is not of that kind. The function reads the plain numbers in it. */
    public static @Nullable Double hours(String typed, Function<String, @Nullable Double> numbers) {
        String text = DateText.normalise(typed);
        Matcher pair = HOURS_AND_MINUTES.matcher(text);
        if (pair.matches()) {
            return Double.parseDouble(pair.group(1)) + Double.parseDouble(pair.group(2)) / 60;
        }
        double sign = text.startsWith("-") ? -1 : 1;
        int from = sign < 0 ? 1 : 0;
        Matcher iso = ISO.matcher(text).region(from, text.length());
        if (iso.matches()) {
            return sign * isoHours(iso);
        }
        double hours = 0;
        Matcher part = PART.matcher(text);
        while (part.region(from, text.length()).lookingAt()) {
            Span unit = Span.named(part.group(2));
            Double amount = unit == null ? null : numbers.apply(part.group(1));
            if (unit == null || amount == null) {
                return null;
            }
            hours += unit.convert(amount, Span.HOURS);
            from = part.end();
            if (from == text.length()) {
                return sign * hours;
            }
        }
        Matcher clock = CLOCK.matcher(text).region(from, text.length());
        if (!clock.matches()) {
            return null;
        }
        long seconds = Long.parseLong(clock.group(1)) * 3600
                + Long.parseLong(clock.group(2)) * 60
                + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
        return sign * (hours + seconds / 3600.0);
    }

    private static double isoHours(Matcher iso) {
        double hours = 0;
        for (int i = 0; i < ISO_UNITS.size(); i++) {
            String amount = iso.group(i + 1);
            hours += amount == null
                    ? 0
                    : ISO_UNITS.get(i).convert(Double.parseDouble(amount.replace(',', '.')), Span.HOURS);
        }
        return hours;
    }
}
