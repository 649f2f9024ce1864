package andal.ingest.cell;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties write with the JDK's own formatters, and read back with the parsers under test. */
class CellTextTest {
    private static final List<String> DATES = List.of(
            "uuuu-MM-dd",
            "uuuu/M/d",
            "dd.MM.uuuu",
            "d/M/uu",
            "d-MMM-uu",
            "d MMMM uuuu",
            "EEEE, d MMM uuuu",
            "MMM d, uuuu",
            "M/d/uuuu");
    private static final List<String> TIMES =
            List.of(" HH:mm:ss", " H.mm.ss", " h:mm:ss a", "'T'HH:mm:ss.SSS", ", hh.mm.ssa");

    private static LocalDateTime read(String text, DateOrder order) {
        Stamp stamp = DateText.parse(text).read(order);
        return stamp.on(stamp.date(), ZoneOffset.UTC)
                .withZoneSameInstant(ZoneOffset.UTC)
                .toLocalDateTime();
    }

    @Property(seed = "13", tries = 1500)
    void anyDateInAnyOrdinaryFormIsReadBack(
            @ForAll @LongRange(max = 3_000_000_000L) long second,
            @ForAll @IntRange(max = 8) int date,
            @ForAll @IntRange(max = 4) int time,
            @ForAll boolean indonesian) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
        String text = moment.format(DateTimeFormatter.ofPattern(
                DATES.get(date) + TIMES.get(time), indonesian ? Locale.forLanguageTag("id") : Locale.US));
        assertThat(read(text, DATES.get(date).startsWith("M/") ? DateOrder.MDY : DateOrder.DMY))
                .as(text)
                .isEqualTo(moment);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-01-31 24:00 | 2024-02-01T00:00",
                "13 Agustus 2024 07.30 WIB | 2024-08-13T00:30",
                "2024-03-01T00:30:00+07:00 | 2024-02-29T17:30",
                "2024-03-01T10:00Z | 2024-03-01T10:00",
                "13-Jul-2016 12.00.00 AM | 2016-07-13T00:00",
                "1 Nop 99 12:05 pm | 1999-11-01T12:05",
                "20240131 0730 | 2024-01-31T07:30",
                "45322.5 | 2024-01-31T12:00",
                "Jum'at, 2 Peb 2024 pukul 7.30 | 2024-02-02T07:30",
                "2024-01-31 10:00:00 -0330 | 2024-01-31T13:30"
            })
    void rarerDates(String text, LocalDateTime expected) {
        assertThat(read(text, DateOrder.DMY)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-30",
                "31/04/2024",
                "2024-01-05 25:00",
                "2024-01-05 24:01",
                "5 Foo 2024",
                "2024-01-05 15:00 AM",
                "0024-01-05",
                "yesterday",
                "2024-01",
                "12"
            })
    void whatIsNoDateIsNeverBentIntoOne(String text) {
        assertThat(Optional.ofNullable(DateText.parse(text)).map(date -> date.read(DateOrder.DMY)))
                .isEmpty();
    }

    @Property(seed = "14", tries = 1000)
    void anyNumberIsReadBackUnderItsOwnMark(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll boolean grouped,
            @ForAll @IntRange(max = 3) int place) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(
                Locale.forLanguageTag(List.of("en", "id", "fr", "de-CH").get(place)));
        BigDecimal value = BigDecimal.valueOf(digits, decimals);
        String text = new DecimalFormat(grouped ? "#,##0.####" : "0.####", symbols).format(value);
        assertThat(NumberText.parse(text)
                        .read(symbols.getDecimalSeparator() == '.' ? DecimalMark.POINT : DecimalMark.COMMA))
                .as(text)
                .isEqualTo(value.doubleValue());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rp 1.250.000 | 1250000",
                "Rp1.250,- | 1250",
                "Rp. 750.000 | 750000",
                "Rp 1250.000 | 1250000",
                "$1250.125 | 1250.125",
                "$1,250.50 | 1250.5",
                "1 250,5 € | 1250.5",
                "(12) | -12",
                "1.5E3 | 1500",
                "0,125 | 0.125",
                "1234.567 | 1234.567"
            })
    void theseHaveOneReading(String text, double value) {
        assertThat(NumberText.parse(text))
                .extracting(NumberText::withPoint, NumberText::withComma)
                .containsExactly(value, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.3", "1,23,4", "12 34", "abc", "NaN", "Infinity", "1e999", "0x10", "5d", "1-2", "."})
    void theseAreNoNumbers(String text) {
        assertThat(NumberText.parse(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3:00 | 3",
                "40:00:00 | 40",
                "0:45 | 0.75",
                "90 min | 1.5",
                "2h 30m | 2.5",
                "1 hari 2 jam | 26",
                "3.5 Hrs | 3.5",
                "1 day, 2:00:00 | 26",
                "-1:30 | -1.5"
            })
    void durations(String text, double hours) {
        assertThat(DurationText.hours(text, Double::valueOf)).isEqualTo(hours);
    }

    @Property(seed = "15", tries = 3000)
    void noTextMakesAParserThrowOrGiveANonNumber(
            @ForAll
                    @NumericChars
                    @Chars({'.', ',', '-', '/', ':', ' ', 'e', 'T', '+', 'h', 'a', 'm'})
                    @StringLength(max = 22)
                    String text) {
        Optional.ofNullable(DateText.parse(text))
                .ifPresent(date -> Stream.of(DateOrder.values())
                        .map(date::read)
                        .filter(Objects::nonNull)
                        .forEach(stamp -> assertThat(stamp.date().getYear()).isBetween(1901, 2200)));
        Optional.ofNullable(TimeText.parse(text))
                .ifPresent(time -> assertThat(time.timeOfDay()).isBetween(Duration.ZERO, Duration.ofDays(1)));
        Optional.ofNullable(NumberText.parse(text))
                .ifPresent(number -> assertThat(number.withPoint()).isFinite());
        Optional.ofNullable(DurationText.hours(text, digits -> 1.0))
                .ifPresent(hours -> assertThat(hours).isFinite());
    }

    /** A plus sign takes the text past the shortcut for plain numbers. */
    @Property(seed = "18", tries = 500)
    void aPlainNumberReadsAsItDoesWithASign(
            @ForAll @Chars({'0', '1', '7', '.', ','}) @StringLength(min = 1, max = 7) String text) {
        assertThat(NumberText.parse(text)).isEqualTo(NumberText.parse("+" + text));
    }
}
