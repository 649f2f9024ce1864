package andal.analysis.result;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.Observed;
import andal.analysis.modes.CombinedModes;
import andal.analysis.modes.ModeResult;
import andal.analysis.repair.ImperfectRepair;
import andal.analysis.review.Forecast;
import andal.lifedata.SelectedModel;
import andal.planning.Inspection;
import andal.planning.Spares;
import andal.plant.ComponentId;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything found for one component.
 *
 * @param failures a count of lives, as is the next
 * @param life null without a usable fit, as is {@code repair}, whose unit is hours
 * @param investigate whether its failures are getting worse, whatever the verdict
 * @param error the kind of fault that stopped its analysis, if one did
 * @param existingPlan the planned jobs behind {@code existing}, and where they were read
 * @param forecast null for a component without dates
 * @param modes sorted by name; empty where no failure has a mode
 * @param imperfectRepair null where it is not fitted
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
        @Nullable String error,
        ExistingPlan existingPlan,
        @Nullable Forecast forecast,
        List<ModeResult> modes,
        @Nullable CombinedModes combinedModes,
        @Nullable ImperfectRepair imperfectRepair) {

    /** The results of release 1.0 are read back without the later fields. */
    public ComponentResult {
        existingPlan = Objects.requireNonNullElse(existingPlan, ExistingPlan.NONE);
        modes = Objects.requireNonNullElse(modes, List.of());
    }

    /** With the fields of release 1.0 alone. */
    public ComponentResult(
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
        this(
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
                inspection,
                spares,
                error,
                ExistingPlan.NONE,
                null,
                List.of(),
                null,
                null);
    }

    /** Begins with what every component has. The rest is absent until it is given. */
    public static Builder builder(ComponentHistory history, Basis basis, PolicyFigures existing, Proposal proposed) {
        int failures = history.failures();
        return new Builder(
                history.id(),
                failures,
                history.lives().size() - failures,
                history.observed(),
                basis,
                existing,
                proposed);
    }

    public Builder toBuilder() {
        return new Builder(id(), failures, suspensions, observed, basis, existing, proposed)
                .totalDowntimeHours(totalDowntimeHours)
                .fleet(fleet)
                .trend(trend)
                .investigate(investigate)
                .life(life)
                .repair(repair)
                .powerLaw(powerLaw)
                .policies(policies)
                .worksheet(worksheet)
                .inspection(inspection)
                .spares(spares)
                .error(error)
                .existingPlan(existingPlan)
                .forecast(forecast)
                .modes(modes)
                .combinedModes(combinedModes)
                .imperfectRepair(imperfectRepair);
    }

    public ComponentId id() {
        return new ComponentId(machine, component);
    }

    public ComponentResult withPlanning(@Nullable Inspection plannedInspection, @Nullable Spares plannedSpares) {
        return toBuilder().inspection(plannedInspection).spares(plannedSpares).build();
    }

    /** Names each part of a result as it is set. */
    public static final class Builder {
        private final ComponentId id;
        private final int failures;
        private final int suspensions;
        private final Observed observed;
        private final Basis basis;
        private @Nullable Double totalDowntimeHours;
        private @Nullable FleetUse fleet;
        private Trend trend = Trend.UNKNOWN;
        private boolean investigate;
        private @Nullable SelectedModel life;
        private @Nullable SelectedModel repair;
        private @Nullable PowerLawFit powerLaw;
        private Policies policies = Policies.NONE;
        private final PolicyFigures existing;
        private Proposal proposed;
        private @Nullable WorksheetCheck worksheet;
        private @Nullable Inspection inspection;
        private @Nullable Spares spares;
        private @Nullable String error;
        private ExistingPlan existingPlan = ExistingPlan.NONE;
        private @Nullable Forecast forecast;
        private List<ModeResult> modes = List.of();
        private @Nullable CombinedModes combinedModes;
        private @Nullable ImperfectRepair imperfectRepair;

        private Builder(
                ComponentId id,
                int failures,
                int suspensions,
                Observed observed,
                Basis basis,
                PolicyFigures existing,
                Proposal proposed) {
            this.id = id;
            this.failures = failures;
            this.suspensions = suspensions;
            this.observed = observed;
            this.totalDowntimeHours = observed.failureDowntimeHours();
            this.basis = basis;
            this.existing = existing;
            this.proposed = proposed;
        }

        private Builder totalDowntimeHours(@Nullable Double value) {
            totalDowntimeHours = value;
            return this;
        }

        public Builder fleet(@Nullable FleetUse value) {
            fleet = value;
            return this;
        }

        public Builder trend(Trend value) {
            trend = value;
            return this;
        }

        public Builder investigate(boolean value) {
            investigate = value;
            return this;
        }

        public Builder life(@Nullable SelectedModel value) {
            life = value;
            return this;
        }

        public Builder repair(@Nullable SelectedModel value) {
            repair = value;
            return this;
        }

        public Builder powerLaw(@Nullable PowerLawFit value) {
            powerLaw = value;
            return this;
        }

        public Builder policies(Policies value) {
            policies = value;
            return this;
        }

        public Builder proposed(Proposal value) {
            proposed = value;
            return this;
        }

        public Builder worksheet(@Nullable WorksheetCheck value) {
            worksheet = value;
            return this;
        }

        Builder inspection(@Nullable Inspection value) {
            inspection = value;
            return this;
        }

        Builder spares(@Nullable Spares value) {
            spares = value;
            return this;
        }

        public Builder error(@Nullable String value) {
            error = value;
            return this;
        }

        public Builder existingPlan(ExistingPlan value) {
            existingPlan = value;
            return this;
        }

        public Builder forecast(@Nullable Forecast value) {
            forecast = value;
            return this;
        }

        public Builder modes(List<ModeResult> value) {
            modes = value;
            return this;
        }

        public Builder combinedModes(@Nullable CombinedModes value) {
            combinedModes = value;
            return this;
        }

        public Builder imperfectRepair(@Nullable ImperfectRepair value) {
            imperfectRepair = value;
            return this;
        }

        public ComponentResult build() {
            return new ComponentResult(
                    id.machine(),
                    id.component(),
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
                    inspection,
                    spares,
                    error,
                    existingPlan,
                    forecast,
                    modes,
                    combinedModes,
                    imperfectRepair);
        }
    }
}
