package andal.analysis.history;

import andal.plant.ComponentId;
import andal.plant.ComponentSettings;
import andal.plant.Life;
import andal.plant.TableKind;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a component's lives and figures from however many tables mention it. */
final class HistoryDraft {
    private final List<Life> lives = new ArrayList<>();
    private final List<Double> repairHours = new ArrayList<>();
    private final DoubleSummaryStatistics failureHours = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics preventiveHours = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics failureCosts = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics preventiveCosts = new DoubleSummaryStatistics();
    private final ComponentId id;
    private final ComponentSettings settings;
    private TableKind kind = TableKind.EVENT_LOG;
    private boolean orderKnown = true;
    private int failureEvents;
    private int preventiveEvents;
    private @Nullable Service service;

    HistoryDraft(ComponentId id, ComponentSettings settings) {
        this.id = id;
        this.settings = settings;
    }

    ComponentId id() {
        return id;
    }

    ComponentSettings settings() {
        return settings;
    }

    void readFrom(TableKind table) {
        kind = table;
    }

    void forgetOrder() {
        orderKnown = false;
    }

    void inService(Service state) {
        service = state;
    }

    void addLife(Life life) {
        lives.add(life);
    }

    /** Either of the two durations stands in for the other where it is missing. */
    void addFailure(@Nullable Double downtime, @Nullable Double repair, @Nullable Double cost) {
        failureEvents++;
        add(failureHours, downtime == null ? repair : downtime);
        add(failureCosts, cost);
        Double repairTime = repair == null ? downtime : repair;
        if (repairTime != null && repairTime > 0) {
            repairHours.add(repairTime);
        }
    }

    void addPreventiveJob(@Nullable Double downtime, @Nullable Double cost) {
        preventiveEvents++;
        add(preventiveHours, downtime);
        add(preventiveCosts, cost);
    }

    ComponentHistory finish() {
        Observed observed = new Observed(
                failureEvents,
                preventiveEvents,
                total(failureHours),
                total(failureCosts),
                mean(failureHours),
                mean(preventiveHours),
                mean(failureCosts),
                mean(preventiveCosts));
        return new ComponentHistory(
                id, kind, settings, List.copyOf(lives), orderKnown, List.copyOf(repairHours), observed, service);
    }

    private static void add(DoubleSummaryStatistics figures, @Nullable Double value) {
        if (value != null) {
            figures.accept(value);
        }
    }

    private @Nullable Double total(DoubleSummaryStatistics figures) {
        return figures.getCount() == 0 && failureEvents > 0 ? null : figures.getSum();
    }

    private static @Nullable Double mean(DoubleSummaryStatistics figures) {
        return figures.getCount() == 0 ? null : figures.getAverage();
    }
}
