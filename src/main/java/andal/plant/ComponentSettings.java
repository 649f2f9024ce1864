package andal.plant;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings given for a component. One that was not given is null, unless it has a default. */
public record ComponentSettings(Map<ComponentSetting, Object> values) {
    public static final ComponentSettings NONE = new ComponentSettings(Map.of());

    public ComponentSettings {
        Map<ComponentSetting, Object> ordered = new EnumMap<>(ComponentSetting.class);
        ordered.putAll(values);
        values = Collections.unmodifiableMap(ordered);
    }

    public ComponentSettings overriddenBy(ComponentSettings stronger) {
        Map<ComponentSetting, Object> merged = new HashMap<>(values);
        merged.putAll(stronger.values);
        return new ComponentSettings(merged);
    }

    public @Nullable Double number(ComponentSetting setting) {
        return (Double) values.get(setting);
    }

    public @Nullable String text(ComponentSetting setting) {
        return (String) values.get(setting);
    }

    public @Nullable LocalDate installed() {
        return (LocalDate) values.get(ComponentSetting.INSTALLED);
    }

    public @Nullable Objective objective() {
        return (Objective) values.get(ComponentSetting.OBJECTIVE);
    }

    public @Nullable Family distribution() {
        return (Family) values.get(ComponentSetting.DISTRIBUTION);
    }

    public PolicyKind existingPolicy() {
        return (PolicyKind) values.getOrDefault(ComponentSetting.EXISTING_POLICY, PolicyKind.RUN_TO_FAILURE);
    }

    public PolicyKind policy() {
        return (PolicyKind) values.getOrDefault(ComponentSetting.POLICY, PolicyKind.AGE);
    }

    public Estimator estimator() {
        return (Estimator) values.getOrDefault(ComponentSetting.ESTIMATOR, Estimator.MLE);
    }

    public RepairKind repair() {
        return (RepairKind) values.getOrDefault(ComponentSetting.REPAIR, RepairKind.AUTO);
    }
}
