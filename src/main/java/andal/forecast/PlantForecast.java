package andal.forecast;

import org.jspecify.annotations.Nullable;

/** The forecast made at the start of one month. */
public final class PlantForecast {
    private final @Nullable PartForecast[] parts;
    private final Spread byChance;
    private final Drift.Shared monthDrift;
    private final Drift.Shared yearDrift;

    PlantForecast(@Nullable PartForecast[] parts, Spread byChance, Drift.Shared monthDrift, Drift.Shared yearDrift) {
        this.parts = parts;
        this.byChance = byChance;
        this.monthDrift = monthDrift;
        this.yearDrift = yearDrift;
    }

    /** Null for a part that the log had not yet named, or that was out of service. */
    public @Nullable PartForecast part(int index) {
        return parts[index];
    }

    /** The sum of the parts' failures in so many coming months. */
    public double failures(int months) {
        double sum = 0;
        for (PartForecast part : parts) {
            sum += part == null ? 0 : part.failures(0, months);
        }
        return sum;
    }

    /** Of the plant's total in a single month, or in a longer stretch, with the drift that its parts share. */
    public Spread spread(int months) {
        return new Spread(byChance.dispersion(), byChance.doubt() + drift(months));
    }

    /** The variance of that drift over the square of the total. */
    public double drift(int months) {
        Drift.Shared drift = months == 1 ? monthDrift : yearDrift;
        return drift.usual() + drift.shown();
    }

    /** How many times as wide the total's range is as it would be if earlier forecasts had missed by chance alone. */
    public double widening(int months) {
        double expected = failures(months);
        double usual = (months == 1 ? monthDrift : yearDrift).usual();
        Spread unwidened = new Spread(byChance.dispersion(), byChance.doubt() + usual);
        return expected == 0 ? 1 : Math.sqrt(spread(months).variance(expected) / unwidened.variance(expected));
    }
}
