package andal.ingest.cell;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time of day: 7:30, 07.30, 7:30:15 PM, 0730 or 24:00, with or without a zone. */
public final class TimeText {
    private static final Pattern TIME = Pattern.compile(
            "(?:(\\d{1,2})(?:[:.hu](\\d{2})(?:[:.](\\d{2})(?:[.,]\\d+)?)?)?|(\\d{2})(\\d{2})(\\d{2})?)"
                    + "(?: ?(?:h|hs|hrs|uhr|uur))? ?(?:([ap])\\.? ?m\\.?)? ?(z|wib|wita|wit|(?:utc|gmt)?(?:[+-]\\d{1,2}(?::?\\d{2})?)?)");
    private static final Map<String, Integer> NAMED_ZONES =
            Map.of("z", 0, "utc", 0, "gmt", 0, "wib", 7, "wita", 8, "wit", 9);

    private TimeText() {}

    /** Null if it is no time. */
    public static @Nullable Stamp parse(String text) {
        Matcher match = TIME.matcher(DateText.normalise(text));
        if (!match.matches()) {
            return null;
        }
        int first = match.group(1) == null ? 4 : 1;
        String half = match.group(7);
        int hour = hour(Integer.parseInt(match.group(first)), half);
        int minute = part(match.group(first + 1));
        int second = part(match.group(first + 2));
        Duration time = Duration.ofSeconds(hour * 3600L + minute * 60L + second);
        boolean bareNumber = match.group(first + 1) == null && half == null;
        if (bareNumber || hour < 0 || minute > 59 || second > 59 || time.compareTo(Duration.ofDays(1)) > 0) {
            return null;
        }
        try {
            return new Stamp(null, time, offset(match.group(8)));
        } catch (DateTimeException noSuchOffset) {
            return null;
        }
    }

    /** Negative for a contradiction such as 15 AM. */
    private static int hour(int typed, @Nullable String half) {
        if (half == null) {
            return typed;
        }
        if (half.equals("a")) {
            return typed > 12 ? -1 : typed % 12;
        }
        return typed < 12 ? typed + 12 : typed;
    }

    private static int part(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static @Nullable ZoneOffset offset(String text) {
        if (text.isEmpty()) {
            return null;
        }
        Integer hours = NAMED_ZONES.get(text);
        return hours == null
                ? ZoneOffset.of(text.replaceFirst("utc|gmt", "").replaceFirst("^([+-])(\\d:)", "$10$2"))
                : ZoneOffset.ofHours(hours);
    }
}
