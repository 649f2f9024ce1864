package andal.analysis.review;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.SharedWork;
import andal.analysis.result.Basis;
import andal.plant.ComponentSetting;
import andal.plant.EventType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What work takes: hours or money. */
enum Amount {
    HOURS,
    COST;

    @Nullable
    Double logged(LoggedStop stop) {
        return this == HOURS ? stop.hours() : stop.cost();
    }

    /** A shutdown's hours are not downtime: the machine was not needed. */
    @Nullable
    Double logged(SharedWork work) {
        if (this == COST) {
            return work.cost();
        }
        return work.type() == EventType.SHUTDOWN ? null : work.hours();
    }

    /** What the settings say of a failure or a planned job; null where they leave it to the log. */
    @Nullable
    Double set(ComponentHistory component, Basis basis, boolean failure) {
        Map<ComponentSetting, Object> given = component.settings().values();
        if (this == HOURS) {
            return component
                    .settings()
                    .number(failure ? ComponentSetting.FAILURE_HOURS : ComponentSetting.PREVENTIVE_HOURS);
        }
        if (failure) {
            return given.containsKey(ComponentSetting.FAILURE_COST)
                            || given.containsKey(ComponentSetting.FAILURE_COST_PER_HOUR)
                    ? basis.failureCost()
                    : null;
        }
        return given.containsKey(ComponentSetting.PREVENTIVE_COST)
                        || given.containsKey(ComponentSetting.PREVENTIVE_COST_PER_HOUR)
                ? basis.preventiveCost()
                : null;
    }
}
