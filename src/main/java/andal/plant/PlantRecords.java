package andal.plant;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything read for one period: aliases applied, one spelling a name, duplicates dropped, later events held back.
 *
 * @param events by machine, component, type and start
 * @param lifetimes in the order of their tables
 * @param vouchedUntil how far the files show themselves to reach beyond the period's last row, by later rows or by an
 *     empty file for a quiet month; never after the period, and null where they show nothing
 */
public record PlantRecords(
        List<Event> events,
        List<LifetimeRow> lifetimes,
        List<AgeRow> ages,
        List<ComponentEntry> register,
        List<FailureMode> failureModes,
        List<Finding> findings,
        List<InputFile> files,
        @Nullable Instant vouchedUntil,
        SilentMonths silentMonths) {

    public PlantRecords(
            List<Event> events,
            List<LifetimeRow> lifetimes,
            List<AgeRow> ages,
            List<ComponentEntry> register,
            List<FailureMode> failureModes,
            List<Finding> findings,
            List<InputFile> files) {
        this(events, lifetimes, ages, register, failureModes, findings, files, null, SilentMonths.NONE);
    }
}
