package andal.analysis;

import andal.analysis.modes.FailureModes;
import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.ComponentResult;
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

    /** The one that a result was made from. */
    static Diagnosis of(ComponentResult result) {
        FleetUse fleet = result.fleet();
        return new Diagnosis(
                result.life(),
                result.repair(),
                result.trend(),
                result.powerLaw(),
                result.basis().repair(),
                fleet,
                fleet != null && fleet.shared() ? fleet.failures() : result.failures(),
                new FailureModes(result.modes(), result.combinedModes()),
                result.imperfectRepair());
    }

    Diagnosis withLife(SelectedModel other) {
        return new Diagnosis(other, repair, trend, powerLaw, repairKind, fleet, failures, modes, imperfectRepair);
    }
}
