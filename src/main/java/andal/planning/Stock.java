package andal.planning;

import andal.plant.ComponentId;
import java.util.List;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The spares to hold for the components that share a part.
 *
 * @param partNumber null for a component that has none, and so a stock of its own
 * @param leadTimeDays the longest among the components; without one there is no stock figure
 */
public record Stock(
        @Nullable String partNumber,
        List<ComponentId> components,
        @Nullable Double leadTimeDays,
        Spares spares) {
    private static final double SERVICE_LEVEL = 0.95;
    private static final double DAYS_IN_YEAR = 365;
    private static final double MOST_DEMAND = 1e9;

    /** The least stock that covers the demand of a lead time with a chance of 95%; null where no count could. */
    public static @Nullable Integer level(double yearlyDemand, @Nullable Double leadTimeDays) {
        if (leadTimeDays == null) {
            return null;
        }
        double demand = yearlyDemand * leadTimeDays / DAYS_IN_YEAR;
        if (demand > MOST_DEMAND) {
            return null;
        }
        return demand > 0 ? new PoissonDistribution(demand).inverseCumulativeProbability(SERVICE_LEVEL) : 0;
    }
}
