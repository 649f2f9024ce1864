package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Service;
import andal.analysis.result.Basis;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.Life;
import andal.plant.Objective;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.Frequencies;
import andal.policy.Penalties;
import andal.policy.Regime;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a planned job and a failure cost: from the settings, else from the component's log, else from its like
 * parts'. Nothing is invented.
 */
record Stakes(JobSettings job, LikeParts likeParts) {
    /** Up to this downtime for each hour run, yearly figures are those of a full operating year, as textbooks give them. */
    private static final double SLIGHT_DOWNTIME = 0.1;

    Basis of(ComponentHistory component, RepairKind repair) {
        ComponentSettings settings = component.settings();
        LikeParts.Means logged = likeParts.means(component);
        Double plannedHours = either(settings.number(ComponentSetting.PREVENTIVE_HOURS), logged.plannedHours());
        Double failureHours = either(settings.number(ComponentSetting.FAILURE_HOURS), logged.failureHours());
        Double plannedCost = cost(
                settings.number(ComponentSetting.PREVENTIVE_COST),
                settings.number(ComponentSetting.PREVENTIVE_COST_PER_HOUR),
                plannedHours,
                logged.plannedCost());
        Double failureCost = cost(
                settings.number(ComponentSetting.FAILURE_COST),
                settings.number(ComponentSetting.FAILURE_COST_PER_HOUR),
                failureHours,
                logged.failureCost());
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
                component.lives().stream().mapToDouble(Life::exposure).sum(),
                year(job, component),
                week(component));
    }

    /** Unless the job states it, what its meter or the working week gives. Null for distance or cycles at an unknown pace. */
    static @Nullable Double year(JobSettings job, ComponentHistory component) {
        if (!job.timeUnit().isTime()) {
            return component.operatingYear();
        }
        Service service = component.service();
        double share = service == null ? job.observation().runningShare() : service.operatingShare();
        return job.operatingYear() * (job.analysis().yearStated() ? 1 : share);
    }

    /** A machine that stands still for much of the year cannot also run for all of it. */
    Basis withinTheYear(Basis basis, Frequencies existing) {
        Double downtime = new Costing(job, basis).downtime(existing);
        Double year = basis.yearlyOperatingTime();
        if (downtime == null || year == null || !job.timeUnit().isTime()) {
            return basis;
        }
        double hoursEach = job.timeUnit().toHours(1);
        return downtime > SLIGHT_DOWNTIME * hoursEach
                ? basis.withYearlyOperatingTime(Math.min(year, Costing.HOURS_IN_YEAR / (hoursEach + downtime)))
                : basis;
    }

    /** Null where the calendar says little of the part's age: it goes by a meter, or its table's machine runs part of the year. */
    private @Nullable Double week(ComponentHistory component) {
        if (!job.timeUnit().isTime()) {
            return null;
        }
        Service service = component.service();
        double share = job.observation().runningShare();
        if (service != null) {
            share = service.operatingShare();
        } else if (component.timeline() == null) {
            share = job.timeUnit().toHours(Objects.requireNonNull(year(job, component))) / Costing.HOURS_IN_YEAR;
        }
        return Math.abs(share / job.observation().runningShare() - 1) > 0.005
                ? null
                : job.timeUnit().fromHours(job.observation().hoursPerWeek());
    }

    /** The settings that would unlock a proposal. A zero counts as missing: a free job would be done without pause. */
    static List<ComponentSetting> missing(Case facts) {
        Basis basis = facts.costing().basis();
        ComponentSettings settings = facts.component().settings();
        Set<ComponentSetting> missing = EnumSet.noneOf(ComponentSetting.class);
        if (asksForCosts(basis, settings)) {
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
        if (hidesTheRealFailure(facts)) {
            missing.add(
                    basis.objective() == Objective.COST
                            ? ComponentSetting.FAILURE_COST
                            : ComponentSetting.FAILURE_HOURS);
        }
        Regime existing = facts.existing();
        if (existing.interval() == null && existing.policy() != PolicyKind.RUN_TO_FAILURE) {
            missing.add(ComponentSetting.EXISTING_INTERVAL);
        } else if (existing.interval() == null
                && settings.number(ComponentSetting.EXISTING_INTERVAL) != null
                && !settings.values().containsKey(ComponentSetting.EXISTING_POLICY)) {
            missing.add(ComponentSetting.EXISTING_POLICY);
        }
        return List.copyOf(missing);
    }

    /**
     * Whether its logged failures cost no more than its planned jobs. They are then small repairs, such as an engine's
     * leaks, and not the failure that the job is there to prevent; taking them for it would advise dropping the job.
     */
    static boolean hidesTheRealFailure(Case facts) {
        Penalties penalties = facts.costing().penalties();
        Set<ComponentSetting> given = facts.component().settings().values().keySet();
        boolean stated = facts.costing().basis().objective() == Objective.COST
                ? given.contains(ComponentSetting.FAILURE_COST)
                        || given.contains(ComponentSetting.FAILURE_COST_PER_HOUR)
                : given.contains(ComponentSetting.FAILURE_HOURS);
        return !stated
                && facts.existing().hasPlannedJobs()
                && penalties != null
                && penalties.failure() <= penalties.planned();
    }

    /** Where the log gives no more of the downtimes than of the costs, costs are the ones to ask for. */
    private static boolean asksForCosts(Basis basis, ComponentSettings settings) {
        boolean costsAreNearer = settings.objective() == null
                && basis.preventiveHours() == null
                && (basis.preventiveCost() != null || basis.failureCost() != null || basis.failureHours() == null);
        return basis.objective() == Objective.COST || costsAreNearer;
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
