package andal.policy;

/** The cost, or the downtime, of one planned job and of one failure. One optimiser thus serves both objectives. */
public record Penalties(double planned, double failure) {}
