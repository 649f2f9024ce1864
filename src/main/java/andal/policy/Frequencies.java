package andal.policy;

/** How often a policy stops the component, per unit of operating time. */
public record Frequencies(double plannedJobs, double failures) {
    /** Cost or downtime per unit of operating time. */
    public double rate(Penalties penalties) {
        return plannedJobs * penalties.planned() + failures * penalties.failure();
    }
}
