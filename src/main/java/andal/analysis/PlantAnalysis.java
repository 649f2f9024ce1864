package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.analysis.result.WeightedCurve;
import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.JobSettings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The whole analysis of a plant for one period. The job takes it step by step, and an audit repeats it at once. */
public final class PlantAnalysis {
    private final JobSettings job;
    private final PlantHistory plant;
    private final @Nullable ReportedFigures previous;
    private final ComponentAnalysis components;

    /** The previous report is null for a job's first. */
    public PlantAnalysis(JobSettings job, PlantHistory plant, @Nullable ReportedFigures previous) {
        this.job = job;
        this.plant = plant;
        this.previous = previous;
        this.components = new ComponentAnalysis(job, plant, previous);
    }

    JobSettings job() {
        return job;
    }

    public PlantHistory plant() {
        return plant;
    }

    public @Nullable ReportedFigures previous() {
        return previous;
    }

    public ComponentAnalysis components() {
        return components;
    }

    /** Gives the points of a component's charts, which are worked out only for those that the report draws. */
    public Function<ComponentResult, ComponentCurves> curves() {
        return withHistory(components::curves);
    }

    /** Gives the curves that a component's figures are averaged over, for an auditor. */
    public Function<ComponentResult, List<WeightedCurve>> weightedCurves() {
        return withHistory(components::weightedCurves);
    }

    private <T> Function<ComponentResult, T> withHistory(BiFunction<ComponentHistory, ComponentResult, T> work) {
        Map<ComponentId, ComponentHistory> histories =
                plant.components().stream().collect(Collectors.toMap(ComponentHistory::id, history -> history));
        return result -> work.apply(Objects.requireNonNull(histories.get(result.id())), result);
    }

    /** Every step at once. The findings are those made outside the analysis. */
    public PlantResult result(List<Finding> otherFindings) {
        components.borrow();
        return summary(
                plant.components().parallelStream().map(components::analyse).toList(), otherFindings);
    }

    /** The last step, from the components' results in the plant's order. */
    public PlantResult summary(List<ComponentResult> results, List<Finding> otherFindings) {
        return PlantSummary.of(this, results, otherFindings);
    }
}
