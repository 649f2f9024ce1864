package andal.plant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Amounts with their units, worded for a job's readers. */
public record Quantities(Phrasebook words, @Nullable String currency, LifeUnit unit) {
    private static final int WHOLE_DIGITS = 7;
    private static final List<String> MAGNITUDES = List.of("million", "billion", "trillion");

    public static Quantities of(JobSettings job) {
        return new Quantities(Phrasebook.of("units", job.language()), job.currency(), job.timeUnit());
    }

    /** Such as "IDR 7.34 million". */
    public String money(double value) {
        return money(value, 3);
    }

    public String money(double value, int digits) {
        return currency == null ? amount(value, digits) : currency + " " + amount(value, digits);
    }

    /** A number, with a word in place of six or more zeros. */
    public String amount(double value, int digits) {
        double rounded =
                Math.abs(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
        for (int i = MAGNITUDES.size() - 1; i >= 0; i--) {
            double size = Math.pow(1000, i + 2);
            if (rounded >= size) {
                return words.say(MAGNITUDES.get(i), words.number(value / size, digits));
            }
        }
        return words.number(value, digits);
    }

    /** Such as "105 operating hours" or "10,600 km". */
    public String operatingTime(double time) {
        return counted("operating." + unit.key(), operatingNumber(time));
    }

    /** A whole number keeps all its digits, since a planner will enter it. */
    public String operatingNumber(double time) {
        return time == Math.rint(time) ? words.number(time, WHOLE_DIGITS) : words.number(time);
    }

    public String hours(double hours) {
        return counted("count.hours", words.number(hours));
    }

    public String percent(double share) {
        return words.number(100 * share) + "%";
    }

    /** In whole percent, and never claiming certainty. */
    public String chance(double probability) {
        if (probability > 0.99) {
            return words.say("chance.high");
        }
        return probability < 0.01 ? words.say("chance.low") : (int) Math.floor(100 * probability + 1e-9) + "%";
    }

    /** Such as "a, b and c". */
    public String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : words.say("and", String.join(", ", items.subList(0, last)), items.get(last));
    }

    private String counted(String key, String number) {
        return words.say(number.equals("1") ? key + ".one" : key, number);
    }
}
