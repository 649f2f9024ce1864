package andal.analysis.history;

import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.EventType;
import andal.plant.Life;
import andal.plant.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers a component's lives and figures from however many tables mention it. */
final class HistoryDraft {
    private final List<Life> lives = new ArrayList<>();
    private final List<Double> repairHours = new ArrayList<>();
    private final Figures failures = new Figures();
    private final Figures jobs = new Figures();
    private final ComponentId id;
    private final ComponentSettings settings;
    private TableKind kind = TableKind.EVENT_LOG;
    private boolean orderKnown = true;
    private String likeName;
    private boolean mixed;
    private @Nullable Service service;
    private @Nullable LeadIn leadIn;
    private @Nullable Timeline timeline;

    /** The totals of all work of one type, and the means of that which renews. */
    private static final class Figures {
        private final DoubleSummaryStatistics hours = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics renewalHours = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics renewalCosts = new DoubleSummaryStatistics();
        private int events;

        void add(Work work, boolean renews) {
            events++;
            accept(hours, work.hours());
            accept(costs, work.cost());
            if (renews) {
                accept(renewalHours, work.standingHours());
                accept(renewalCosts, work.cost());
            }
        }

        @Nullable
        Double total(DoubleSummaryStatistics figures) {
            return figures.getCount() == 0 && events > 0 ? null : figures.getSum();
        }
    }

    HistoryDraft(ComponentId id, ComponentSettings settings) {
        this.id = id;
        this.settings = settings;
        this.likeName = id.component();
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

    void isLike(String name) {
        likeName = name;
    }

    void isManyParts() {
        mixed = true;
    }

    void inService(Service state) {
        service = state;
    }

    void observed(Timeline span, @Nullable LeadIn first) {
        timeline = span;
        leadIn = first;
    }

    void addLife(Life life) {
        lives.add(life);
    }

    /** A failure in a table without dates. */
    void addFailure(@Nullable Double repair) {
        failures.events++;
        accept(failures.hours, repair);
        accept(failures.renewalHours, repair);
        addRepair(repair);
    }

    void add(Stop stop) {
        for (Work work : stop.work()) {
            if (work.type() == EventType.FAILURE) {
                failures.add(work, stop.renews());
                addRepair(work.repairHours());
            } else if (work.type() == EventType.PREVENTIVE) {
                jobs.add(work, work.renewing());
            }
        }
    }

    private void addRepair(@Nullable Double hours) {
        if (hours != null && hours > 0) {
            repairHours.add(hours);
        }
    }

    ComponentHistory finish(@Nullable Double operatingYear, LocalDate lastDay) {
        LocalDate retired = (LocalDate) settings.values().get(ComponentSetting.RETIRED);
        boolean noneRenewed = failures.renewalHours.getCount() + failures.renewalCosts.getCount() == 0;
        Observed observed = new Observed(
                failures.events,
                jobs.events,
                failures.total(failures.hours),
                failures.total(failures.costs),
                mean(noneRenewed ? failures.hours : failures.renewalHours),
                mean(jobs.renewalHours),
                meanCost(noneRenewed ? failures.costs : failures.renewalCosts),
                meanCost(jobs.renewalCosts),
                jobs.total(jobs.hours),
                jobs.total(jobs.costs));
        return new ComponentHistory(
                id,
                kind,
                settings,
                List.copyOf(lives),
                orderKnown,
                List.copyOf(repairHours),
                observed,
                service,
                Objects.requireNonNullElse(settings.text(ComponentSetting.FLEET), likeName),
                mixed,
                leadIn,
                operatingYear,
                timeline,
                retired != null && !retired.isAfter(lastDay));
    }

    private static void accept(DoubleSummaryStatistics figures, @Nullable Double value) {
        if (value != null) {
            figures.accept(value);
        }
    }

    /** Credits may outweigh the costs, and then these say nothing of what a stop costs. */
    private static @Nullable Double meanCost(DoubleSummaryStatistics costs) {
        return costs.getSum() < 0 ? null : mean(costs);
    }

    private static @Nullable Double mean(DoubleSummaryStatistics figures) {
        return figures.getCount() == 0 ? null : figures.getAverage();
    }
}
