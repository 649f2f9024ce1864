package andal.plant;

/** The three kinds of table that hold a component's past. */
public enum TableKind implements Keyed {
    EVENT_LOG,
    LIFETIMES,
    AGES
}
