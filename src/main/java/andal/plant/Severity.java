package andal.plant;

/** How far a finding can move the figures. An error means that data was left out. */
public enum Severity implements Keyed {
    INFO,
    WARNING,
    ERROR
}
