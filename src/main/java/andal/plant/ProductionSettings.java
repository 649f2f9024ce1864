package andal.plant;

/** What a system makes while it is available. */
public record ProductionSettings(String system, double ratePerHour, String unit, double hoursPerYear) {}
