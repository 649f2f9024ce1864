package andal.ingest;

import andal.ingest.table.Tables;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.PlantRecords;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run reads, and the records that it gives.
 *
 * @param logs the versions that it takes to repeat the run, in the order of their names and then oldest first
 * @param laterRows how many rows lie after the period and wait for their month
 * @param parts the table of rules
 * @param end the first instant after the period
 * @param superseded the versions whose every row a later one has replaced
 */
public record PlantInput(
        PlantRecords records,
        List<ReadFile> logs,
        @Nullable SourceFile register,
        @Nullable SourceFile rcm,
        long laterRows,
        @Nullable SourceFile parts,
        Instant end,
        List<SourceFile> superseded) {

    public PlantInput(
            PlantRecords records,
            List<ReadFile> logs,
            @Nullable SourceFile register,
            @Nullable SourceFile rcm,
            long laterRows) {
        this(records, logs, register, rcm, laterRows, null, Instant.MAX, List.of());
    }

    /** With the register, the failure modes and the table of parts as they are on disk now. */
    public static PlantInput of(JobSettings job, YearMonth period, List<ReadFile> versions) {
        return of(job, period, versions, snapshot(job, job.input().register()), snapshot(job, job.rcm()));
    }

    /** With the table of parts as it is on disk now. */
    public static PlantInput of(
            JobSettings job,
            YearMonth period,
            List<ReadFile> versions,
            @Nullable SourceFile register,
            @Nullable SourceFile rcm) {
        return of(
                job, period, versions, register, rcm, snapshot(job, job.input().parts()));
    }

    public static PlantInput of(
            JobSettings job,
            YearMonth period,
            List<ReadFile> versions,
            @Nullable SourceFile register,
            @Nullable SourceFile rcm,
            @Nullable SourceFile parts) {
        return new RecordAssembler(job, period).assemble(versions, register, rcm, parts);
    }

    /** Without a register or failure modes, for where only the rows matter. */
    public static PlantInput ofLogs(
            JobSettings job, YearMonth period, List<ReadFile> versions, @Nullable SourceFile parts) {
        return of(job, period, versions, null, null, parts);
    }

    /** What became of every row of the logs, by file and row. */
    public Stream<RowFate> fates() {
        return RowFate.of(logs, records, end);
    }

    /** These findings depend on the report before, so an archive must keep them to repeat the run. */
    public List<Finding> changedMonths() {
        return records.findings().stream()
                .filter(finding -> finding.code() == FindingCode.CHANGED_MONTHS)
                .toList();
    }

    public PlantInput withChangedMonths(List<Finding> changes) {
        PlantRecords more = new PlantRecords(
                records.events(),
                records.lifetimes(),
                records.ages(),
                records.register(),
                records.failureModes(),
                Stream.concat(records.findings().stream(), changes.stream()).toList(),
                records.files(),
                records.vouchedUntil(),
                records.silentMonths());
        return new PlantInput(more, logs, register, rcm, laterRows, parts, end, superseded);
    }

    private static @Nullable SourceFile snapshot(JobSettings job, @Nullable Path file) {
        return file == null ? null : SourceFile.inMemory(SourceFile.pathOf(job, file), Tables.bytes(file));
    }
}
