package andal.ingest.cell;

import andal.plant.LifeUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A unit of time, as a header or a cell names it. */
public enum Span {
    SECONDS(1.0 / 3600, "s sec secs second seconds detik dtk"),
    MINUTES(1.0 / 60, "m min mins minute minutes menit mnt"),
    HOURS(1, "h hr hrs hour hours jam j std"),
    DAYS(24, "d day days hari"),
    WEEKS(168, "wk week weeks minggu"),
    MONTHS(730, "month months bulan"),
    YEARS(8760, "yr yrs year years tahun");

    private static final Map<String, Span> BY_WORD = new HashMap<>();

    static {
        for (Span span : values()) {
            Pattern.compile(" ").splitAsStream(span.words).forEach(word -> BY_WORD.put(word, span));
        }
    }

    private final double hours;
    private final String words;

    Span(double hours, String words) {
        this.hours = hours;
        this.words = words;
    }

    public static @Nullable Span named(String word) {
        return BY_WORD.get(word.toLowerCase(Locale.ROOT));
    }

    public static Span of(LifeUnit unit) {
        return unit == LifeUnit.DAYS ? DAYS : HOURS;
    }

    public double convert(double amount, Span to) {
        return this == to ? amount : amount * hours / to.hours;
    }
}
