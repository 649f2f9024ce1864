package andal.analysis;

import andal.analysis.result.FleetUse;
import andal.lifedata.SelectedModel;
import andal.plant.RepairKind;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import org.jspecify.annotations.Nullable;

/**
 * What the test step finds for a component.
 *
 * @param failures the number that its model rests on: its fleet's where that shares data
 */
public record Diagnosis(
        @Nullable SelectedModel life,
        @Nullable SelectedModel repair,
        Trend trend,
        @Nullable PowerLawFit powerLaw,
        RepairKind repairKind,
        @Nullable FleetUse fleet,
        int failures) {
    Diagnosis withLife(SelectedModel other) {
        return new Diagnosis(other, repair, trend, powerLaw, repairKind, fleet, failures);
    }
}
