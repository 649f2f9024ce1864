package andal.plant;

import java.time.YearMonth;
import java.util.List;

/**
 * What the files show of the months that lie between them. Both lists are in order of time.
 *
 * @param undelivered those that no file reaches into or across
 * @param quiet those for which an empty file stands
 */
public record SilentMonths(List<YearMonth> undelivered, List<YearMonth> quiet) {
    public static final SilentMonths NONE = new SilentMonths(List.of(), List.of());
}
