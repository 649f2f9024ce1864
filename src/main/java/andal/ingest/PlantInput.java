package andal.ingest;

import andal.ingest.table.Tables;
import andal.plant.JobSettings;
import andal.plant.PlantRecords;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a run reads, and the records that it gives.
 *
 * @param logs the versions that bear on the period, in the order of their names and then oldest first
 * @param laterRows how many rows lie after the period and wait for their month
 */
public record PlantInput(
        PlantRecords records,
        List<ReadFile> logs,
        @Nullable SourceFile register,
        @Nullable SourceFile rcm,
        long laterRows) {
    /** With the register and the failure modes as they are on disk now. */
    public static PlantInput of(JobSettings job, YearMonth period, List<ReadFile> versions) {
        return of(job, period, versions, snapshot(job, job.input().register()), snapshot(job, job.rcm()));
    }

    public static PlantInput of(
            JobSettings job,
            YearMonth period,
            List<ReadFile> versions,
            @Nullable SourceFile register,
            @Nullable SourceFile rcm) {
        return new RecordAssembler(job, period).assemble(versions, register, rcm);
    }

    private static @Nullable SourceFile snapshot(JobSettings job, @Nullable Path file) {
        return file == null ? null : SourceFile.inMemory(SourceFile.pathOf(job, file), Tables.bytes(file));
    }
}
