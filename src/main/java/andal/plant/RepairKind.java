package andal.plant;

/** Whether a repair leaves the component as good as new or as bad as old. */
public enum RepairKind implements Keyed {
    RENEWAL,
    MINIMAL,
    AUTO
}
