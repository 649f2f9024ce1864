package andal.analysis.review;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the losses are: what failures took from one month to another. That is the last twelve months, or the whole log
 * where these hold fewer than ten failures.
 *
 * @param from null, as is {@code to}, for a plant without dates
 * @param measure what the lists are ranked by: cost where most failures have one, else downtime, else their number
 * @param stoppedHours how long failures kept the machines still, where stops that overlap count once; null unless the
 *     measure is downtime and the failures have dates
 * @param machines the worst first, at most 20, as are {@code parts} (like parts together) and {@code components}
 * @param machinesWithFailures how many there are, listed or not
 * @param jackKnife null where no failure has its hours
 */
public record Losses(
        @Nullable YearMonth from,
        @Nullable YearMonth to,
        Measure measure,
        int failures,
        @Nullable Double downtimeHours,
        @Nullable Double stoppedHours,
        @Nullable Double cost,
        int machinesWithFailures,
        List<Loss> machines,
        List<Loss> parts,
        List<Loss> components,
        @Nullable JackKnife jackKnife) {

    /**
     * What the failures of a machine, of like parts or of one component took.
     *
     * @param machine for like parts, the machine on which they lose most
     * @param component for a machine, the component that loses most; for like parts, their common name
     * @param members how many components failed
     * @param share of the plant's loss, by the measure
     * @param largestShare of this loss, what its greatest single failure took; zero where that is unknown
     * @param direction of its number of failures, the latest months against as many before them
     * @param standsOut whether it failed more often for its operating time than the others of its list, beyond chance
     */
    public record Loss(
            String machine,
            String component,
            int members,
            int failures,
            @Nullable Double downtimeHours,
            @Nullable Double cost,
            double share,
            double cumulativeShare,
            double largestShare,
            Direction direction,
            boolean standsOut) {}
}
