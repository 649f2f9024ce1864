package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Observed;
import andal.analysis.result.Basis;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Life;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what a planned job and a failure cost, from the settings and else from the log. Nothing is invented. */
final class Stakes {
    private Stakes() {}

    static Basis of(ComponentHistory component, RepairKind repair) {
        ComponentSettings settings = component.settings();
        Observed observed = component.observed();
        Double plannedHours =
                either(settings.number(ComponentSetting.PREVENTIVE_HOURS), observed.meanPreventiveHours());
        Double failureHours = either(settings.number(ComponentSetting.FAILURE_HOURS), observed.meanFailureHours());
        Double plannedCost = cost(
                settings.number(ComponentSetting.PREVENTIVE_COST),
                settings.number(ComponentSetting.PREVENTIVE_COST_PER_HOUR),
                plannedHours,
                observed.meanPreventiveCost());
        Double failureCost = cost(
                settings.number(ComponentSetting.FAILURE_COST),
                settings.number(ComponentSetting.FAILURE_COST_PER_HOUR),
                failureHours,
                observed.meanFailureCost());
        Objective objective = Objects.requireNonNullElse(
                settings.objective(), plannedCost != null && failureCost != null ? Objective.COST : Objective.DOWNTIME);
        return new Basis(
                objective,
                repair,
                plannedCost,
                failureCost,
                plannedHours,
                failureHours,
                settings.number(ComponentSetting.MIN_RELIABILITY),
                component.lives().stream().mapToDouble(Life::duration).sum());
    }

    /** The settings that would unlock a proposal. A zero counts as missing: a free job would be done without pause. */
    static List<ComponentSetting> missing(Basis basis, ComponentSettings settings) {
        Set<ComponentSetting> missing = EnumSet.noneOf(ComponentSetting.class);
        boolean startedOnCosts = settings.objective() == null
                && (basis.preventiveCost() != null || basis.failureCost() != null)
                && basis.preventiveHours() == null
                && basis.failureHours() == null;
        if (basis.objective() == Objective.COST || startedOnCosts) {
            lacks(
                    basis.preventiveCost(),
                    settings.number(ComponentSetting.PREVENTIVE_COST_PER_HOUR) == null
                            ? ComponentSetting.PREVENTIVE_COST
                            : ComponentSetting.PREVENTIVE_HOURS,
                    missing);
            lacks(
                    basis.failureCost(),
                    settings.number(ComponentSetting.FAILURE_COST_PER_HOUR) == null
                            ? ComponentSetting.FAILURE_COST
                            : ComponentSetting.FAILURE_HOURS,
                    missing);
        } else {
            lacks(basis.preventiveHours(), ComponentSetting.PREVENTIVE_HOURS, missing);
            lacks(basis.failureHours(), ComponentSetting.FAILURE_HOURS, missing);
        }
        boolean hasInterval = settings.number(ComponentSetting.EXISTING_INTERVAL) != null;
        if (settings.existingPolicy() != PolicyKind.RUN_TO_FAILURE && !hasInterval) {
            missing.add(ComponentSetting.EXISTING_INTERVAL);
        }
        if (hasInterval && !settings.values().containsKey(ComponentSetting.EXISTING_POLICY)) {
            missing.add(ComponentSetting.EXISTING_POLICY);
        }
        return List.copyOf(missing);
    }

    private static void lacks(@Nullable Double value, ComponentSetting setting, Set<ComponentSetting> missing) {
        if (value == null || value <= 0) {
            missing.add(setting);
        }
    }

    private static @Nullable Double cost(
            @Nullable Double fixed, @Nullable Double perHour, @Nullable Double hours, @Nullable Double logged) {
        if (perHour == null) {
            return either(fixed, logged);
        }
        double parts = Objects.requireNonNullElse(fixed, 0.0);
        if (perHour == 0) {
            return parts;
        }
        return hours == null ? null : parts + perHour * hours;
    }

    private static @Nullable Double either(@Nullable Double preferred, @Nullable Double fallback) {
        return preferred == null ? fallback : preferred;
    }
}
