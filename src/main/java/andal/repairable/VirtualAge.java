package andal.repairable;

import andal.plant.Keyed;

/** Kijima's two rules for the age that a repair leaves. */
public enum VirtualAge implements Keyed {
    /** A repair takes back part of the wear since the last one: v + q x. */
    KIJIMA1,
    /** A repair takes back part of all the wear: q (v + x). */
    KIJIMA2;

    double afterRepair(double age, double gap, double q) {
        return this == KIJIMA1 ? age + q * gap : q * (age + gap);
    }
}
