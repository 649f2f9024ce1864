package andal.ingest.cell;

import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Words;
import andal.plant.InputSettings.DateOrder;
import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as typed, with any time after it, before it is known whether the day or the month comes first.
 *
 * @param fixed the order where the form itself gives it, by a month's name or a leading four-digit year
 * @param shortYear whether the year has two digits: 69 to 99 are in the 1900s
 */
public record DateText(
        int first,
        int second,
        int third,
        @Nullable DateOrder fixed,
        boolean shortYear,
        @Nullable Stamp time) {
    private static final String REST = "(?:(?:[ ,t_@:-]+(?:\\p{L}+ ){0,2})(.+))?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d{1,2}|[a-z]+)[-/. ](\\d{1,2})" + REST);
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})[ t_]?(\\d{4}.*|\\d\\d?:.*)?");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{1,2}) ?[-/.] ?(\\d{1,2}) ?[-/.] ?(\\d{4}|\\d{2})" + REST);
    private static final Pattern DAY_AND_NAME = Pattern.compile(
            "(\\d{1,2})(?:st|nd|rd|th|er|o)?[-/. ]*(?:de )?([a-z]+)[-/., ']*(?:del? )?(\\d{4}|\\d{2})" + REST);
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("([a-z]+)[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d{2})" + REST);
    /** As Unix and Java print dates: Jan 6 08:00:00 UTC 2025. */
    private static final Pattern YEAR_AFTER_TIME = Pattern.compile("([a-z]+ \\d\\d?) (\\d\\d?:.+) (\\d{4})");

    private static final Pattern FIRST_WORD = Pattern.compile("([a-z']+)(?:-[a-z]+)?[., ]+");
    /** 2025年1月6日, and the like in Korean and Hungarian. */
    private static final Pattern SIGNED =
            Pattern.compile("^(\\d{4})(?:\\. |[年년] ?)(\\d\\d?)(?:\\. |[月월] ?)(\\d\\d?)[.日일]? ?");
    /** Seconds or milliseconds since 1970, from 1995 to 2039. */
    private static final Pattern EPOCH = Pattern.compile("(?:[89]|1\\d|2[01])\\d{8}(\\d{3})?(?:[.,]\\d+)?");

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final int PIVOT_YEAR = 69;

    /** Null if it has the form of no date. */
    public static @Nullable DateText parse(String typed) {
        DateText plain = plainIso(typed);
        if (plain != null) {
            return plain;
        }
        String text = normalise(typed);
        if (!isAscii(text) || text.indexOf(". ") == 4) {
            String dashed = SIGNED.matcher(text).replaceFirst("$1-$2-$3 ").strip();
            text = ACCENTS.matcher(Normalizer.normalize(dashed, Normalizer.Form.NFD))
                    .replaceAll("");
        }
        DateText date = withoutWeekday(text);
        Matcher word = date == null ? FIRST_WORD.matcher(text) : null;
        return word != null && word.lookingAt() && Hint.WEEKDAY.is(Words.squash(word.group(1)))
                ? withoutWeekday(text.substring(word.end()))
                : date;
    }

    private static @Nullable DateText withoutWeekday(String text) {
        for (Pattern form : List.of(NUMERIC, YEAR_FIRST, DAY_AND_NAME, NAME_AND_DAY, COMPACT)) {
            Matcher match = form.matcher(text);
            DateText date = match.matches() ? of(match, form) : null;
            if (date != null) {
                return date;
            }
        }
        Matcher yearLast = YEAR_AFTER_TIME.matcher(text);
        if (yearLast.matches()) {
            return withoutWeekday(yearLast.group(1) + " " + yearLast.group(3) + " " + yearLast.group(2));
        }
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches()) {
            long count = (long) Double.parseDouble(text.replace(',', '.'));
            return epochSeconds(epoch.group(1) == null ? count : count / 1000);
        }
        return SERIAL.matcher(text).matches() ? excelSerial(Double.parseDouble(text.replace(',', '.'))) : null;
    }

    /** Null if there is no such day when read in that order. */
    public @Nullable Stamp read(DateOrder presumed) {
        DateOrder order = fixed == null ? presumed : fixed;
        if (order == DateOrder.YMD && fixed == null && !shortYear) {
            return null;
        }
        int typedYear = order == DateOrder.YMD ? first : third;
        int year = shortYear ? typedYear + (typedYear < PIVOT_YEAR ? 2000 : 1900) : typedYear;
        // Thailand counts from 543 BC.
        year -= year > 2500 && year < 2600 ? 543 : 0;
        int month = order == DateOrder.MDY ? first : second;
        int day = switch (order) {
            case DMY -> first;
            case MDY -> second;
            case YMD -> third;
        };
        if (!exists(year, month, day)) {
            return null;
        }
        return new Stamp(
                LocalDate.of(year, month, day),
                time == null ? null : time.timeOfDay(),
                time == null ? null : time.offset());
    }

    private static boolean exists(int year, int month, int day) {
        return year > 1900
                && year <= 2200
                && month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || YearMonth.of(year, month).isValidDay(day));
    }

    static String normalise(String text) {
        return plain(text).toLowerCase(Locale.ROOT);
    }

    /** With ordinary spaces, and ordinary digits for those of other scripts and of East Asian keyboards. */
    static String plain(String text) {
        if (isAscii(text) && !text.contains("  ")) {
            return text.strip();
        }
        StringBuilder plain = new StringBuilder(Normalizer.normalize(text, Normalizer.Form.NFKC));
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isDigit(plain.charAt(i))) {
                plain.setCharAt(i, Character.forDigit(Character.digit(plain.charAt(i), 10), 10));
            }
        }
        return SPACES.matcher(plain).replaceAll(" ").strip();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static @Nullable DateText of(Matcher match, Pattern form) {
        String rest = match.group(4);
        Stamp time = rest == null ? null : TimeText.parse(rest.equals("0") ? "0:00" : rest);
        if (rest != null && time == null) {
            return null;
        }
        boolean yearFirst = form.equals(YEAR_FIRST) || form.equals(COMPACT);
        DateOrder named = form.equals(NAME_AND_DAY) ? DateOrder.MDY : DateOrder.DMY;
        DateOrder fixed = yearFirst ? DateOrder.YMD : named;
        return new DateText(
                field(match.group(1)),
                field(match.group(2)),
                field(match.group(3)),
                form.equals(NUMERIC) ? null : fixed,
                !yearFirst && match.group(3).length() == 2,
                time);
    }

    /** Zero for a word that is no month. */
    private static int field(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String month = Vocabulary.MONTHS.meaning(text);
        return month == null ? 0 : Integer.parseInt(month);
    }

    private static DateText epochSeconds(long seconds) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
        return new DateText(
                moment.getYear(),
                moment.getMonthValue(),
                moment.getDayOfMonth(),
                DateOrder.YMD,
                false,
                new Stamp(null, Duration.between(LocalTime.MIDNIGHT, moment.toLocalTime()), ZoneOffset.UTC));
    }

    private static DateText excelSerial(double days) {
        LocalDateTime moment = LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(days * 86_400));
        Stamp time = days == Math.rint(days)
                ? null
                : new Stamp(null, Duration.between(LocalTime.MIDNIGHT, moment.toLocalTime()), null);
        return new DateText(
                moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth(), DateOrder.YMD, false, time);
    }

    /** The commonest form, 2024-01-31 07:30 with or without seconds, read without the patterns that a million rows would feel. */
    private static @Nullable DateText plainIso(String text) {
        boolean withSeconds = text.length() == 19;
        if ((!withSeconds && text.length() != 16) || !hasIsoSeparators(text)) {
            return null;
        }
        int century = twoDigits(text, 0);
        int year = twoDigits(text, 2);
        int month = twoDigits(text, 5);
        int day = twoDigits(text, 8);
        int hour = twoDigits(text, 11);
        int minute = twoDigits(text, 14);
        int second = withSeconds ? twoDigits(text, 17) : 0;
        if ((century | year | month | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) {
            return null;
        }
        Stamp time = new Stamp(null, Duration.ofSeconds(hour * 3600L + minute * 60L + second), null);
        return new DateText(100 * century + year, month, day, DateOrder.YMD, false, time);
    }

    private static boolean hasIsoSeparators(String text) {
        return text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && (text.charAt(10) == ' ' || text.charAt(10) == 'T')
                && text.charAt(13) == ':'
                && (text.length() == 16 || text.charAt(16) == ':');
    }

    /** Negative unless both are digits. */
    private static int twoDigits(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : -1;
    }
}
