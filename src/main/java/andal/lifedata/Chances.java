package andal.lifedata;

/** Between a cumulative hazard and the chance of failure. Java's expm1 and log1p are slow native calls, and only small values need them. */
final class Chances {
    private static final double SMALL = 0.05;

    private Chances() {}

    /** F = 1 − exp(−Λ). */
    static double atHazard(double hazard) {
        return hazard > SMALL ? 1 - Math.exp(-hazard) : -Math.expm1(-hazard);
    }

    /** Λ = −ln(1 − F). */
    static double hazardAt(double chance) {
        return chance > SMALL ? -Math.log(1 - chance) : -Math.log1p(-chance);
    }
}
