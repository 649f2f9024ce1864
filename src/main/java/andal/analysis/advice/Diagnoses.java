package andal.analysis.advice;

import andal.analysis.Diagnosis;
import andal.analysis.Fits;
import andal.analysis.advice.Fleets.Fleet;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.modes.FailureModes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.FleetUse;
import andal.lifedata.Candidates;
import andal.lifedata.ModelSelection;
import andal.lifedata.SelectedModel;
import andal.plant.AnalysisSettings;
import andal.plant.ComponentSettings;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits and tests each component's own models, or those of its named fleet. Safe for many threads. */
public final class Diagnoses {
    private final AnalysisSettings settings;
    private final ModelSelection selection;
    private final RepairKinds repairs;
    private final Fleets fleets;

    public Diagnoses(AnalysisSettings settings, PlantHistory plant) {
        this.settings = settings;
        this.selection = new ModelSelection(settings.selection(), settings.significance());
        this.repairs = new RepairKinds(plant.components(), settings.significance());
        this.fleets = new Fleets(plant.components(), repairs, settings.significance());
    }

    public Fits fit(ComponentHistory component) {
        Set<Family> families = EnumSet.copyOf(settings.distributions());
        Family pinned = component.settings().distribution();
        if (pinned != null) {
            families.add(pinned);
        }
        return new Fits(
                fleets.lives(component).fit(families, component.settings().estimator()),
                Candidates.fit(component.repairSample(), settings.distributions(), Estimator.MLE));
    }

    public Diagnosis test(ComponentHistory component, Fits fits) {
        ComponentSettings own = component.settings();
        FailureAges ages = FailureAges.of(component.lives());
        FleetUse fleet = fleets.of(component).map(Fleet::use).orElse(null);
        boolean pooled = fleet != null && fleet.shared();
        SelectedModel life = selection.select(fleets.lives(component).test(fits.life()), own.distribution());
        RepairKinds.Repairs repaired = repairs.of(component);
        return new Diagnosis(
                life,
                selection.select(fits.repair().tested(component.repairSample()), null),
                repaired.trend(),
                component.orderKnown() ? PowerLawFit.of(ages, fleets.shape(component, ages)) : null,
                repaired.kind(),
                fleet,
                fleet != null && pooled ? fleet.failures() : component.failures(),
                FailureModes.of(component.lives(), pooled ? null : life, settings, own.estimator()),
                repaired.imperfect());
    }

    /** With the next family in rank selected; null unless the exponential was, and another fits. */
    @Nullable
    Diagnosis withoutExponential(Diagnosis diagnosis) {
        SelectedModel life = diagnosis.life();
        SelectedModel next = life == null ? null : selection.insteadOfExponential(life);
        return next == null
                ? null
                : new Diagnosis(
                        next,
                        diagnosis.repair(),
                        diagnosis.trend(),
                        diagnosis.powerLaw(),
                        diagnosis.repairKind(),
                        diagnosis.fleet(),
                        diagnosis.failures(),
                        diagnosis.modes(),
                        diagnosis.imperfectRepair());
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

    Fleets fleets() {
        return fleets;
    }

    RepairKinds repairs() {
        return repairs;
    }
}
