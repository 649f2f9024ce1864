package andal.analysis.review;

import org.jspecify.annotations.Nullable;

/**
 * The next twelve months' cost by its kind. Each side's total is the cost in the plant's forecast.
 *
 * @param proposed null where no change is proposed
 * @param lastYear the last twelve months' work at the same prices; null where the log is shorter
 * @param componentsWithCost how many components have a price for a failure, out of {@code components} with a forecast
 */
public record Budget(
        Lines existing, @Nullable Lines proposed, @Nullable Lines lastYear, int componentsWithCost, int components) {
    /**
     * One side of the budget.
     *
     * @param plannedJobs those that renew a part
     * @param otherWork servicing, inspections and overhauls, at their recent rate
     */
    public record Lines(double failures, double plannedJobs, double otherWork, double total) {}
}
