package andal.analysis.history;

import andal.lifedata.Sample;
import andal.plant.ComponentId;
import andal.plant.ComponentSettings;
import andal.plant.Life;
import andal.plant.TableKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one component before any model is fitted.
 *
 * @param settings in force: the defaults, overridden by the register, overridden by the job's list
 * @param lives oldest first; for an ages table, the gaps between the ages
 * @param orderKnown false where the table's order cannot be the order in time, so no trend can be read from it
 * @param repairHours the positive repair times of its failures
 * @param service null for a component without dates
 */
public record ComponentHistory(
        ComponentId id,
        TableKind kind,
        ComponentSettings settings,
        List<Life> lives,
        boolean orderKnown,
        List<Double> repairHours,
        Observed observed,
        @Nullable Service service) {

    public int failures() {
        return (int) lives.stream().filter(Life::failed).count();
    }

    public Sample repairSample() {
        return Sample.complete(
                repairHours.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
