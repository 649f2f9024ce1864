package andal.analysis;

import andal.analysis.modes.FailureModes;
import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.FleetUse;
import andal.lifedata.SelectedModel;
import andal.plant.RepairKind;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the test step finds for a component.
 *
 * @param failures the number that its fits rest on: its fleet's where that shares data
 */
public record Diagnosis(
        @Nullable SelectedModel life,
        @Nullable SelectedModel repair,
        Trend trend,
        @Nullable PowerLawFit powerLaw,
        RepairKind repairKind,
        @Nullable FleetUse fleet,
        int failures,
        FailureModes modes,
        @Nullable ImperfectRepair imperfectRepair) {

    public Diagnosis {
        modes = Objects.requireNonNullElse(modes, FailureModes.NONE);
    }

    /** Without failure modes or a model of imperfect repair. */
    public Diagnosis(
            @Nullable SelectedModel life,
            @Nullable SelectedModel repair,
            Trend trend,
            @Nullable PowerLawFit powerLaw,
            RepairKind repairKind,
            @Nullable FleetUse fleet,
            int failures) {
        this(life, repair, trend, powerLaw, repairKind, fleet, failures, FailureModes.NONE, null);
    }
}
