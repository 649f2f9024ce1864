package andal.ingest.cell;

import andal.ingest.vocabulary.Vocabulary;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.LifeUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit of time, as a header or a cell names it. */
public enum Span {
    SECONDS(1.0 / 3600),
    MINUTES(1.0 / 60),
    HOURS(1),
    DAYS(24),
    WEEKS(168),
    MONTHS(730),
    YEARS(8760),
    /** Only a setting names it, since a shift's length differs from site to site. */
    SHIFTS(8),
    MILLISECONDS(1.0 / 3_600_000);

    private final double hours;

    Span(double hours) {
        this.hours = hours;
    }

    public static @Nullable Span named(String word) {
        String name = Vocabulary.TIME_UNITS.meaning(word);
        return name == null ? null : valueOf(name.toUpperCase(Locale.ROOT));
    }

    public static Span of(LifeUnit unit) {
        return unit == LifeUnit.DAYS ? DAYS : HOURS;
    }

    public static Span ofDurations(DurationUnit unit) {
        return switch (unit) {
            case SECONDS -> SECONDS;
            case MINUTES -> MINUTES;
            case HOURS -> HOURS;
            case SHIFTS -> SHIFTS;
            case DAYS -> DAYS;
        };
    }

    public double convert(double amount, Span to) {
        return this == to ? amount : amount * hours / to.hours;
    }
}
