package andal.plant;

import java.util.List;

/**
 * Everything read for one period: aliases applied, one spelling a name, duplicates dropped, later events held back.
 *
 * @param events by machine, component, type and start
 * @param lifetimes in the order of their tables
 */
public record PlantRecords(
        List<Event> events,
        List<LifetimeRow> lifetimes,
        List<AgeRow> ages,
        List<ComponentEntry> register,
        List<FailureMode> failureModes,
        List<Finding> findings,
        List<InputFile> files) {}
