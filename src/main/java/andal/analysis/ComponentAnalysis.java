package andal.analysis;

import andal.analysis.advice.Advisory;
import andal.analysis.advice.Diagnoses;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.WeightedCurve;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.plant.JobSettings;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The components' way from their lives to proposals: {@link #fit}, {@link #test}, {@link #borrow} and {@link #optimise}.
 * Safe for many threads. A step that throws ends that component with a result that says so, and harms no other.
 */
public final class ComponentAnalysis {
    private static final System.Logger LOG = System.getLogger(ComponentAnalysis.class.getName());

    private final Diagnoses diagnoses;
    private final Advisory advisory;

    /** For a job's first report. */
    public ComponentAnalysis(JobSettings job, PlantHistory plant) {
        this(job, plant, null);
    }

    /** The previous report's advice stands until the evidence really moves. */
    ComponentAnalysis(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous) {
        this.diagnoses = new Diagnoses(job.analysis(), plant);
        this.advisory = new Advisory(job, plant, previous, diagnoses);
    }

    /** All steps at once. */
    public ComponentResult analyse(ComponentHistory component) {
        return Objects.requireNonNull(
                optimise(component, test(component, fit(component))).result());
    }

    /** Fits each family to the lives and to the repair times. */
    public ComponentProgress fit(ComponentHistory component) {
        return guarded(component, () -> ComponentProgress.of(diagnoses.fit(component)));
    }

    /** Tests the fits and selects one, and looks at the trend, the repairs and the modes. */
    public ComponentProgress test(ComponentHistory component, ComponentProgress progress) {
        Fits fits = progress.fits();
        return fits == null
                ? progress
                : guarded(component, () -> ComponentProgress.of(diagnoses.test(component, fits)));
    }

    /** Lets all components inform each other. Call it before optimising on many threads, or each may do it anew. */
    public void borrow() {
        advisory.borrow();
    }

    /** Weighs the options and gives the verdict. Planning may still move an interval to a neighbouring step. */
    public ComponentProgress optimise(ComponentHistory component, ComponentProgress progress) {
        Diagnosis diagnosis = progress.diagnosis();
        return diagnosis == null
                ? progress
                : guarded(component, () -> ComponentProgress.of(advisory.advise(component, diagnosis)));
    }

    /** The points of the component's charts. */
    public ComponentCurves curves(ComponentHistory component, ComponentResult result) {
        return advisory.curves(component, result);
    }

    /** The life curves behind the component's figures; empty under minimal repair, or without figures. */
    public List<Weighted<LifeDistribution>> plausibleLives(ComponentHistory component, ComponentResult result) {
        return advisory.plausibleLives(component, result);
    }

    /** The models that its figures are the average of, as an auditor needs them; empty where they are one fit's. */
    List<WeightedCurve> weightedCurves(ComponentHistory component, ComponentResult result) {
        return advisory.weightedCurves(component, result);
    }

    Advisory advisory() {
        return advisory;
    }

    private ComponentProgress guarded(ComponentHistory component, Supplier<ComponentProgress> step) {
        try {
            return step.get();
        } catch (RuntimeException fault) {
            LOG.log(System.Logger.Level.ERROR, "The analysis of " + component.id() + " failed", fault);
            return ComponentProgress.of(advisory.failed(component, fault));
        }
    }
}
