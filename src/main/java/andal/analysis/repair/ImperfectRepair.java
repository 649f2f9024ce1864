package andal.analysis.repair;

import andal.analysis.history.ComponentHistory;
import andal.lifedata.LikelihoodBounds;
import andal.plant.Keyed;
import andal.plant.RepairKind;
import andal.plant.TableKind;
import andal.repairable.KijimaFit;
import andal.repairable.KijimaLikelihood;
import andal.repairable.Trend;
import andal.repairable.VirtualAge;
import org.jspecify.annotations.Nullable;

/**
 * How much a repair restores, by Kijima's two models.
 *
 * @param better the one with the greater likelihood, which {@code effect} describes
 * @param nearest which of renewal and minimal repair explains the failures clearly better; null if neither does
 */
public record ImperfectRepair(
        KijimaFit kijima1,
        KijimaFit kijima2,
        VirtualAge better,
        Effect effect,
        @Nullable RepairKind nearest) {
    private static final int FEWEST_FAILURES = 10;
    /** A q this near an end, and whose bounds reach it, is worded as that end. */
    private static final double NEAR_AN_END = 0.1;

    /** What the bounds on q allow to be said of a repair. */
    public enum Effect implements Keyed {
        /** It leaves next to none of the wear. */
        RENEWS,
        /** By the best estimate it takes back a part of the wear. */
        PARTIAL,
        /** It takes back next to none. */
        MINIMAL,
        /** The failures grow rarer with age, so there is no wear to take back. */
        NO_WEAR,
        /** The failures allow anything from as good as new to as bad as old. */
        UNCLEAR
    }

    /** Null unless the component has ten failures in a known order, and a trend or an ages table. */
    public static @Nullable ImperfectRepair of(ComponentHistory component, Trend trend) {
        boolean trending = trend.verdict() == Trend.Direction.WORSENING || trend.verdict() == Trend.Direction.IMPROVING;
        if (!(trending || component.kind() == TableKind.AGES)
                || !component.orderKnown()
                || component.failures() < FEWEST_FAILURES) {
            return null;
        }
        KijimaLikelihood typeOne = new KijimaLikelihood(VirtualAge.KIJIMA1, component.lives());
        KijimaFit first = typeOne.maximum();
        KijimaFit second = new KijimaLikelihood(VirtualAge.KIJIMA2, component.lives()).maximum();
        if (first == null || second == null) {
            return null;
        }
        // At either end of q the two types are one model, and rounding must not choose between them.
        boolean secondIsBetter = second.logLikelihood() > first.logLikelihood() + 1e-6;
        double renewal = typeOne.at(0);
        double minimal = typeOne.at(1);
        return new ImperfectRepair(
                first,
                second,
                secondIsBetter ? VirtualAge.KIJIMA2 : VirtualAge.KIJIMA1,
                effect(secondIsBetter ? second : first, renewal, minimal),
                nearest(renewal, minimal));
    }

    public KijimaFit betterFit() {
        return better == VirtualAge.KIJIMA1 ? kijima1 : kijima2;
    }

    private static Effect effect(KijimaFit fit, double renewal, double minimal) {
        double floor = fit.logLikelihood() - LikelihoodBounds.DROP;
        if (renewal >= floor && minimal >= floor) {
            return Effect.UNCLEAR;
        }
        if (renewal >= floor && fit.q() <= NEAR_AN_END) {
            return Effect.RENEWS;
        }
        if (fit.shape() <= 1) {
            return Effect.NO_WEAR;
        }
        return minimal >= floor && fit.q() >= 1 - NEAR_AN_END ? Effect.MINIMAL : Effect.PARTIAL;
    }

    private static @Nullable RepairKind nearest(double renewal, double minimal) {
        if (Math.abs(minimal - renewal) < LikelihoodBounds.DROP) {
            return null;
        }
        return minimal > renewal ? RepairKind.MINIMAL : RepairKind.RENEWAL;
    }
}
