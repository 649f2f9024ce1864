package andal.analysis.existing;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;

/** The plan in force for each component of a plant. */
public final class ExistingPlans {
    private ExistingPlans() {}

    public static ExistingPlans of(JobSettings job, PlantHistory plant) {
        return new ExistingPlans();
    }

    public ExistingPlan of(ComponentHistory component) {
        ComponentSettings settings = component.settings();
        if (!settings.values().containsKey(ComponentSetting.EXISTING_POLICY)) {
            return ExistingPlan.NONE;
        }
        PolicyKind policy = settings.existingPolicy();
        return new ExistingPlan(
                ExistingPlan.Source.SETTING,
                policy,
                policy == PolicyKind.RUN_TO_FAILURE ? null : settings.number(ComponentSetting.EXISTING_INTERVAL),
                null,
                component.observed().preventiveEvents(),
                0,
                0);
    }
}
