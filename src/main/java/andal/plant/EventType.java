package andal.plant;

/** What a logged stop did to the component. */
public enum EventType implements Keyed {
    FAILURE,
    PREVENTIVE,
    OVERHAUL,
    SHUTDOWN,
    INSPECTION,
    IGNORE
}
