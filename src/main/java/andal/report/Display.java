package andal.report;

import andal.analysis.IntervalWords;
import andal.analysis.result.Basis;
import andal.lifedata.TestResult;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import andal.plant.Names;
import andal.plant.Phrasebook;
import andal.plant.PolicyKind;
import andal.plant.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Figures and names as the report shows them. A figure that does not apply is a dash. */
public final class Display {
    public static final String DASH = "–";

    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final int DIGITS = 3;
    private static final int LONGEST_TEXT = 400;
    private static final int MOST_DIGITS = 6;
    private static final double LEAST_SHARE = 0.001;

    private final JobSettings job;
    private final Phrasebook words;
    private final Quantities quantities;
    private final IntervalWords intervals;
    private final int longestName;

    /** A column of amounts in one magnitude, such as "IDR million". */
    public record Magnitude(double divisor, String label) {}

    public Display(JobSettings job) {
        this(job, LONGEST_TEXT);
    }

    private Display(JobSettings job, int longestName) {
        this.job = job;
        this.longestName = longestName;
        this.words = Phrasebook.of("report", job.language());
        this.quantities = Quantities.of(job);
        this.intervals = IntervalWords.of(job);
    }

    /** The same, for a page that has room only for names of so many characters. */
    public Display withNamesUpTo(int characters) {
        return new Display(job, characters);
    }

    /** A user's name for something. A long one loses its middle, since like names mostly differ at their end. */
    public String text(String name) {
        if (name.codePointCount(0, name.length()) <= longestName) {
            return name;
        }
        int tail = longestName / 3;
        return brief(name, longestName - tail - 1) + name.substring(name.offsetByCodePoints(name.length(), -tail));
    }

    /** A name without letters, such as "8 133", would be taken for a figure. */
    public String machine(String name) {
        return Names.isBareNumber(name) ? say("machine.numbered", text(name).replace(' ', NO_BREAK_SPACE)) : text(name);
    }

    public String say(String key, Object... arguments) {
        return words.say(key, arguments);
    }

    /** Uses the phrase {@code key.0}, {@code key.1} and so on where the count has one of its own. The count is {@code {0}}. */
    public String counted(String key, long count) {
        return say(words.has(key + "." + count) ? key + "." + count : key, count(count));
    }

    public String word(String group, Keyed value) {
        return say(group + "." + value.key());
    }

    public Quantities quantities() {
        return quantities;
    }

    public Phrasebook numbers() {
        return words;
    }

    /** The short name of the job's time unit. */
    public String unit() {
        return word("unit", job.timeUnit());
    }

    public String count(@Nullable Number value) {
        return value == null ? DASH : words.count(value.longValue());
    }

    public String number(@Nullable Double value) {
        return number(value, DIGITS);
    }

    public String number(@Nullable Double value, int digits) {
        return value == null ? DASH : words.padded(value, digits).replace('-', '−');
    }

    /** A count, or a mean of counts: whole from ten up, and to one decimal below. */
    public String about(@Nullable Double value) {
        if (value == null) {
            return DASH;
        }
        return Math.abs(value) >= 10 || value == Math.rint(value)
                ? count(Math.round(value)).replace('-', '−')
                : words.number(value, Math.abs(value) < 1 ? 1 : 2).replace('-', '−');
    }

    /** A share in whole percent, which is never rounded to nothing or to all. */
    public String share(double share) {
        long percent = Math.round(100 * share);
        if (percent == 0 && share > 0) {
            return "<1%";
        }
        return percent == 100 && share < 1 - 1e-9 ? ">99%" : count(percent) + "%";
    }

    /** Such as "1.2 to 3.4 million", with as few digits as tell its ends apart. */
    public String span(double low, double high) {
        return span(low, high, 2);
    }

    /** Two digits would round the hours of a whole year up to more than it has. */
    public String spanOfHours(double low, double high) {
        return span(low, high, 3);
    }

    private String span(double low, double high, int least) {
        int digits = high - low > 0.25 * Math.max(Math.abs(low), Math.abs(high))
                ? least
                : Math.max(least, digitsToTell(low, high));
        String from = quantities.amount(low, digits);
        String to = quantities.amount(high, digits);
        int word = to.indexOf(' ');
        return say(
                        "bounds",
                        word > 0 && from.endsWith(to.substring(word)) ? from.substring(0, from.indexOf(' ')) : from,
                        to)
                .replace('-', '−');
    }

    /** For figures that are compared by their difference, such as AICc. */
    public String decimals(@Nullable Double value, int places) {
        return value == null
                ? DASH
                : String.format(job.language().locale(), "%,." + places + "f", value)
                        .replace('-', '−');
    }

    /** Free text, cut where it would fill a page. The workbook has all of it. */
    public static String brief(String text) {
        return brief(text, LONGEST_TEXT);
    }

    public static String brief(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
                : text;
    }

    /** For an axis, where the value is round. */
    public String tick(double value) {
        return words.number(Math.abs(value) < 1e-12 ? 0 : value, MOST_DIGITS);
    }

    public String percentTick(double share) {
        return tick(100 * share) + "%";
    }

    public String percent(@Nullable Double share) {
        return percent(share, share);
    }

    /** With as many digits as it takes to tell it from the other share and from 100%. */
    public String percent(@Nullable Double share, @Nullable Double other) {
        if (share == null) {
            return DASH;
        }
        if (share < LEAST_SHARE) {
            return "<" + percentTick(LEAST_SHARE);
        }
        int digits = Math.max(digitsToTell(share, other), share <= 0.999 ? DIGITS : DIGITS + 1);
        double greatest = 1 - Math.pow(10, -digits);
        return share > greatest ? ">" + percentTick(greatest) : number(100 * share, digits) + "%";
    }

    /** Three significant digits, unless more are needed to show a difference. */
    public int digitsToTell(@Nullable Double one, @Nullable Double other) {
        if (one == null || other == null) {
            return DIGITS;
        }
        return IntStream.rangeClosed(DIGITS, MOST_DIGITS)
                .filter(digits -> tellsApart(one, other, digits))
                .findFirst()
                .orElse(DIGITS);
    }

    /** One more where a reader who subtracts the two would miss their stated difference. */
    public int digitsToSubtract(double one, double other) {
        int digits = digitsToTell(one, other);
        double difference = Math.abs(one - other);
        return Math.abs(shownDifference(one, other, digits) - difference) > 0.015 * difference ? digits + 1 : digits;
    }

    private static double shownDifference(double one, double other, int digits) {
        MathContext rounding = new MathContext(digits);
        return Math.abs(new BigDecimal(one)
                .round(rounding)
                .subtract(new BigDecimal(other).round(rounding))
                .doubleValue());
    }

    /** Nor may rounding make a small difference look large, as 99.8 beside 99.9 would for 99.849 and 99.851. */
    private static boolean tellsApart(double one, double other, int digits) {
        double shown = shownDifference(one, other, digits);
        return shown > 0 && shown < 3 * Math.abs(one - other);
    }

    public String chance(@Nullable Double probability) {
        if (probability == null) {
            return DASH;
        }
        return probability > 0.99 ? ">99%" : probability < 0.01 ? "<1%" : quantities.chance(probability);
    }

    public String pValue(@Nullable TestResult test) {
        if (test == null) {
            return DASH;
        }
        return test.pValue() < 0.001 ? "<" + tick(0.001) : number(test.pValue(), 2);
    }

    /** Such as "0.172 (0.94)". */
    public String test(@Nullable TestResult test) {
        return test == null ? DASH : number(test.statistic()) + " (" + pValue(test) + ")";
    }

    /** The magnitude that suits the largest of some amounts of money. */
    public Magnitude magnitude(Stream<@Nullable Double> amounts) {
        double largest =
                amounts.filter(Objects::nonNull).mapToDouble(Math::abs).max().orElse(0);
        int thousands = largest < 1e6 ? 0 : (int) Math.min(4, Math.floor(Math.log10(largest / 10) / 3));
        String name = thousands == 0 ? "" : say("magnitude." + thousands);
        return new Magnitude(
                Math.pow(1000, thousands),
                (Objects.requireNonNullElse(job.currency(), thousands == 0 ? say("money") : "") + " " + name).strip());
    }

    /** A label that ends with the magnitude in brackets, or without them where there is neither a currency nor a multiple. */
    public String inMoney(String key, Magnitude magnitude) {
        return say(key) + (magnitude.label().equals(say("money")) ? "" : " (" + magnitude.label() + ")");
    }

    public String amount(@Nullable Double value, @Nullable Double other, Magnitude magnitude) {
        if (value == null) {
            return DASH;
        }
        double scaled = value / magnitude.divisor();
        return scaled > 0 && scaled < 1e-4 ? "<" + tick(1e-4) : number(scaled, digitsToTell(value, other));
    }

    public String month(YearMonth month) {
        return month.format(
                DateTimeFormatter.ofPattern("MMMM uuuu", job.language().locale()));
    }

    /** For figures that are counted over the month, which a closed study may end within. */
    public String observedMonth(YearMonth month) {
        LocalDate end = job.observation().end();
        return end != null && end.isBefore(month.atEndOfMonth())
                ? say("month.partial", month(month), date(end))
                : month(month);
    }

    public String shortMonth(YearMonth month) {
        return month.format(DateTimeFormatter.ofPattern("MMM", job.language().locale()));
    }

    /** Such as "Oct ’93". */
    public String monthOfYear(YearMonth month) {
        return month.format(
                DateTimeFormatter.ofPattern("MMM ’uu", job.language().locale()));
    }

    public String date(@Nullable LocalDate date) {
        return date == null
                ? DASH
                : date.format(
                        DateTimeFormatter.ofPattern("d MMM uuuu", job.language().locale()));
    }

    /** For a table: "ER1 · Top Box". */
    public String label(ComponentId id) {
        return isWholeMachine(id) ? machine(id.machine()) : machine(id.machine()) + " · " + text(id.component());
    }

    /** For a sentence: "the Top Box of ER1". */
    public String name(ComponentId id) {
        return isWholeMachine(id) ? machine(id.machine()) : say("name", text(id.component()), machine(id.machine()));
    }

    /** What follows "every": "3 months (2,160 operating hours)", or "month (720 operating hours)". */
    public String every(Basis basis, double interval) {
        return withoutOne(intervals.full(basis, interval));
    }

    /** The same without the brackets. */
    public String everyInShort(Basis basis, double interval) {
        return withoutOne(intervals.brief(basis, interval));
    }

    private static String withoutOne(String amount) {
        return amount.startsWith("1 ") ? amount.substring(2) : amount;
    }

    /** An interval in the job's unit, for a column of figures. */
    public String interval(@Nullable Double interval) {
        return interval == null ? DASH : intervals.number(interval);
    }

    /** Such as "replace at an age of 3 months". */
    public String policy(Basis basis, PolicyKind kind, @Nullable Double interval) {
        String amount = interval == null ? DASH : intervals.brief(basis, interval);
        return say("plan." + kind.key(), kind == PolicyKind.AGE ? amount : withoutOne(amount));
    }

    /** For a phrase that opens a sentence. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Those that are not empty, one after another. */
    public static String sentences(String... sentences) {
        return Stream.of(sentences).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    /** The first few names, and how many more there are. */
    public String some(List<String> names, int most) {
        return quantities.list(
                names.size() <= most
                        ? names
                        : Stream.concat(names.stream().limit(most), Stream.of(say("more", count(names.size() - most))))
                                .toList());
    }

    public static boolean isWholeMachine(ComponentId id) {
        return Names.key(id.machine()).equals(Names.key(id.component()));
    }
}
