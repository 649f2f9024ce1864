package andal.plant;

/** A row of an ages table: the cumulative operating time at a failure or at the end of observation, in the job's time unit. */
public record AgeRow(ComponentId id, double age, boolean failed, SourceRow source) {}
