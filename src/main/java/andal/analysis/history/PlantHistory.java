package andal.analysis.history;

import andal.plant.FailureMode;
import andal.plant.Finding;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.PlantRecords;
import andal.plant.RowCounts;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The plant up to the end of a period.
 *
 * @param components sorted by machine, then component
 * @param months the period and up to twelve months before it, oldest first; empty without an event log
 * @param findings those of the import and those made in building the lives
 * @param sharedWork in order of time
 * @param dataEnd the first instant that the data do not cover: the end of the period, or earlier where nothing has arrived
 *     for it; null without an event log
 * @param missingMonths those before that end whose silence is too long to believe, oldest first
 */
public record PlantHistory(
        YearMonth period,
        List<ComponentHistory> components,
        List<MonthlyActivity> months,
        List<FailureMode> failureModes,
        List<Finding> findings,
        List<InputFile> files,
        List<SharedWork> sharedWork,
        @Nullable Instant dataEnd,
        List<YearMonth> missingMonths) {

    public PlantHistory(
            YearMonth period,
            List<ComponentHistory> components,
            List<MonthlyActivity> months,
            List<FailureMode> failureModes,
            List<Finding> findings,
            List<InputFile> files) {
        this(period, components, months, failureModes, findings, files, List.of(), null, List.of());
    }

    public static PlantHistory of(JobSettings job, YearMonth period, PlantRecords records) {
        return new HistoryBuilder(job, period, records).build();
    }

    /** The hours and the cost of every used row of the event log, under the row's own type. */
    public List<WorkTotal> loggedWork() {
        return WorkTotal.of(components, sharedWork);
    }

    public RowCounts rows() {
        return files.stream().map(InputFile::rows).filter(Objects::nonNull).reduce(RowCounts.NONE, RowCounts::plus);
    }
}
