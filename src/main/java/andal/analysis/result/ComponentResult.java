package andal.analysis.result;

import andal.analysis.history.Observed;
import andal.lifedata.SelectedModel;
import andal.planning.Inspection;
import andal.planning.Spares;
import andal.plant.ComponentId;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import org.jspecify.annotations.Nullable;

/**
 * Everything found for one component.
 *
 * @param failures a count of lives, as is the next
 * @param life null without a usable fit, as is {@code repair}, whose unit is hours
 * @param investigate whether its failures are getting worse, whatever the verdict
 * @param error the kind of fault that stopped its analysis, if one did
 */
public record ComponentResult(
        String machine,
        String component,
        int failures,
        int suspensions,
        @Nullable Double totalDowntimeHours,
        Observed observed,
        Basis basis,
        @Nullable FleetUse fleet,
        Trend trend,
        boolean investigate,
        @Nullable SelectedModel life,
        @Nullable SelectedModel repair,
        @Nullable PowerLawFit powerLaw,
        Policies policies,
        PolicyFigures existing,
        Proposal proposed,
        @Nullable WorksheetCheck worksheet,
        @Nullable Inspection inspection,
        @Nullable Spares spares,
        @Nullable String error) {

    public ComponentId id() {
        return new ComponentId(machine, component);
    }

    public ComponentResult withPlanning(@Nullable Inspection plannedInspection, @Nullable Spares plannedSpares) {
        return new ComponentResult(
                machine,
                component,
                failures,
                suspensions,
                totalDowntimeHours,
                observed,
                basis,
                fleet,
                trend,
                investigate,
                life,
                repair,
                powerLaw,
                policies,
                existing,
                proposed,
                worksheet,
                plannedInspection,
                plannedSpares,
                error);
    }
}
