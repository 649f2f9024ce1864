package andal.system;

/** The chance that a component is working at a time after a working start, if it fails and is repaired at constant rates. */
public record PointAvailability(double meanTimeToFailure, double meanTimeToRepair) {
    public double at(double time) {
        double failureRate = 1 / meanTimeToFailure;
        double repairRate = 1 / meanTimeToRepair;
        double total = failureRate + repairRate;
        return (repairRate + failureRate * Math.exp(-total * time)) / total;
    }
}
