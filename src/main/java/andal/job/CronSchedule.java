package andal.job;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.scheduling.support.CronExpression;

/** A five-field cron expression. As in cron, a day of the month and a weekday given together mean either of them. */
public final class CronSchedule {
    private static final String ITEM = "(\\*|(\\d{1,2}|[a-z]{3})(-(\\d{1,2}|[a-z]{3}))?)(/\\d{1,2})?";
    private static final Pattern FIELD = Pattern.compile(ITEM + "(," + ITEM + ")*+", Pattern.CASE_INSENSITIVE);
    /** A leap year that starts on a Saturday; any would do. */
    private static final LocalDateTime PROBE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final List<ChronoField> FIELDS = List.of(
            ChronoField.MINUTE_OF_HOUR,
            ChronoField.HOUR_OF_DAY,
            ChronoField.DAY_OF_MONTH,
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_WEEK);

    private final List<List<String>> alternatives;

    public CronSchedule(String expression) {
        List<String> fields = List.of(expression.split(" ", -1));
        if (fields.size() != FIELDS.size()
                || !fields.stream().allMatch(field -> FIELD.matcher(field).matches())) {
            throw new IllegalArgumentException(expression);
        }
        // Spring counts a stepped weekday from Monday, and cron from Sunday.
        List<String> sundayFirst = with(fields, 4, fields.get(4).replace("*/", "0-6/"));
        boolean both = !fields.get(2).startsWith("*") && !fields.get(4).startsWith("*");
        this.alternatives = both ? List.of(with(sundayFirst, 4, "*"), with(sundayFirst, 2, "*")) : List.of(sundayFirst);
    }

    /** Also false for a day that never comes, such as 31 February. */
    static boolean isValid(String expression) {
        try {
            return new CronSchedule(expression)
                    .next(PROBE.atZone(ZoneOffset.UTC))
                    .isPresent();
        } catch (IllegalArgumentException invalid) {
            return false;
        }
    }

    public Optional<ZonedDateTime> next(ZonedDateTime after) {
        return alternatives.stream()
                .map(fields -> parse(fields).next(after))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
    }

    /** The same times as systemd's {@code OnCalendar} values, without the zone. */
    public List<String> onCalendar() {
        return alternatives.stream()
                .map(fields -> (fields.get(4).equals("*") ? "" : values(fields, 4) + " ") + "*-" + values(fields, 3)
                        + "-" + values(fields, 2) + " " + values(fields, 1) + ":" + values(fields, 0) + ":00")
                .toList();
    }

    /** Lists a field's values by asking the library for the times at which that field alone allows a firing. */
    private static String values(List<String> fields, int index) {
        if (fields.get(index).equals("*")) {
            return "*";
        }
        CronExpression alone = parse(with(
                List.of(index == 0 ? "*" : "0", index <= 1 ? "*" : "0", index == 3 ? "1" : "*", "*", "*"),
                index,
                fields.get(index)));
        return Stream.iterate(alone.next(PROBE.minusMinutes(1)), Objects::nonNull, alone::next)
                .limit(60)
                .map(time -> time.get(FIELDS.get(index)))
                .distinct()
                .sorted()
                .map(value -> index == 4
                        ? List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
                                .get(value - 1)
                        : String.format(Locale.ROOT, "%02d", value))
                .collect(Collectors.joining(","));
    }

    private static CronExpression parse(List<String> fields) {
        return CronExpression.parse("0 " + String.join(" ", fields));
    }

    private static List<String> with(List<String> fields, int index, String value) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> i == index ? value : fields.get(i))
                .toList();
    }
}
