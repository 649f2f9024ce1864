package andal.analysis.history;

import andal.plant.FailureMode;
import andal.plant.Finding;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.PlantRecords;
import andal.plant.RowCounts;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;

/**
 * The plant up to the end of a period.
 *
 * @param components sorted by machine, then component
 * @param months the period and up to twelve months before it, oldest first; empty without an event log
 * @param findings those of the import and those made in building the lives
 */
public record PlantHistory(
        YearMonth period,
        List<ComponentHistory> components,
        List<MonthlyActivity> months,
        List<FailureMode> failureModes,
        List<Finding> findings,
        List<InputFile> files) {

    public static PlantHistory of(JobSettings job, YearMonth period, PlantRecords records) {
        return new HistoryBuilder(job, period, records).build();
    }

    public RowCounts rows() {
        return files.stream().map(InputFile::rows).filter(Objects::nonNull).reduce(RowCounts.NONE, RowCounts::plus);
    }
}
