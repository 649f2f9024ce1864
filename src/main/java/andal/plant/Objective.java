package andal.plant;

/** What a policy should keep low. */
public enum Objective implements Keyed {
    COST,
    DOWNTIME
}
