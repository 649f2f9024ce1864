package andal.plant;

/** When a component is replaced. */
public enum PolicyKind implements Keyed {
    RUN_TO_FAILURE,
    AGE,
    BLOCK,
    MINIMAL_REPAIR
}
