package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.repair.ImperfectRepair;
import andal.lifedata.TestResult;
import andal.plant.ComponentId;
import andal.plant.RepairKind;
import andal.plant.TableKind;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.Trend;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Settles {@code repair: auto}. Minimal repair promises large savings, so a log must show it beyond what chance gives in a
 * whole plant.
 */
final class RepairKinds {
    private static final int FAILURES_FOR_MINIMAL = 10;
    /** That any of a plant's steady components looks worse and worse by luck. */
    private static final double CHANCE_OF_A_FALSE_TREND = 0.01;

    private final double significance;
    private final double levelForMinimal;
    private final Map<ComponentId, Repairs> settled = new ConcurrentHashMap<>();

    /** What a component's failures, in their order, say about its repairs. */
    record Repairs(RepairKind kind, Trend trend, @Nullable ImperfectRepair imperfect) {}

    RepairKinds(List<ComponentHistory> components, double significance) {
        long tested = components.stream()
                .filter(component -> component.failures() >= FAILURES_FOR_MINIMAL)
                .count();
        this.significance = significance;
        this.levelForMinimal = CHANCE_OF_A_FALSE_TREND / Math.max(2, tested);
    }

    Repairs of(ComponentHistory component) {
        Repairs known = settled.get(component.id());
        if (known == null) {
            known = settle(component);
            settled.put(component.id(), known);
        }
        return known;
    }

    private Repairs settle(ComponentHistory component) {
        FailureAges ages = FailureAges.of(component.lives());
        Trend trend = component.orderKnown() ? Trend.of(ages, significance) : Trend.UNKNOWN;
        ImperfectRepair imperfect = ImperfectRepair.of(component, trend);
        RepairKind nearest = imperfect == null ? null : imperfect.nearest();
        RepairKind kind = component.settings().repair();
        if (kind == RepairKind.AUTO) {
            boolean minimal = component.kind() == TableKind.AGES
                    ? nearest != RepairKind.RENEWAL
                    : nearest == RepairKind.MINIMAL && clearlyAges(ages, trend);
            kind = minimal ? RepairKind.MINIMAL : RepairKind.RENEWAL;
        }
        return new Repairs(kind, trend, imperfect);
    }

    private boolean clearlyAges(FailureAges ages, Trend trend) {
        if (ages.failures() < FAILURES_FOR_MINIMAL || !trend.worsensAt(levelForMinimal)) {
            return false;
        }
        PowerLawFit fit = PowerLawFit.of(ages, ShapeEvidence.of(ages));
        TestResult test = fit == null ? null : fit.cramerVonMises();
        return test != null && test.pValue() >= significance;
    }
}
