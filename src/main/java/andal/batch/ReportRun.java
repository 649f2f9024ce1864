package andal.batch;

import andal.archive.ArchiveDraft;
import andal.archive.Recovery;
import andal.report.PdfReport;
import andal.store.Database;
import java.io.IOException;
import java.time.YearMonth;
import java.util.concurrent.CompletableFuture;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Launches the job once. The caller holds the job's lock. */
public final class ReportRun {
    private static final String PERIOD = "period";

    private ReportRun() {}

    /** Throws whatever stopped the job, since Spring Batch only records it. */
    public static RunOutcome launch(RunRequest request) throws IOException {
        RunState state = new RunState();
        // Fonts and templates load while the database and Spring start, which use one core only.
        CompletableFuture<PdfReport> report = CompletableFuture.supplyAsync(
                () -> PdfReport.of(request.job().settings().report()));
        try (Database database = Database.open(request.folders());
                AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            Recovery.run(request.job().settings(), request.folders(), database).forEach(state::notice);
            context.registerBean(ReportJob.class, () -> new ReportJob(request, database, state, report));
            context.refresh();
            JobOperator operator = context.getBean(JobOperator.class);
            JobRepository repository = context.getBean(JobRepository.class);
            // With the lock held, a run that still counts as running was killed.
            repository.findRunningJobExecutions(ReportJob.NAME).forEach(operator::recover);
            JobExecution execution =
                    operator.start(context.getBean(Job.class), parameters(repository, request.period()));
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                throw failure(execution);
            }
            return state.outcome(request.folders());
        } catch (JobExecutionException refused) {
            throw new IllegalStateException(refused);
        } finally {
            ArchiveDraft.discard(request.folders());
        }
    }

    /** Those of the last run if that was for this period and did not finish, which makes this its restart. */
    private static JobParameters parameters(JobRepository repository, YearMonth period) {
        JobInstance last = repository.getLastJobInstance(ReportJob.NAME);
        JobExecution execution = last == null ? null : repository.getLastJobExecution(last);
        if (execution != null
                && execution.getStatus() == BatchStatus.FAILED
                && period.toString().equals(execution.getJobParameters().getString(PERIOD))
                && execution.getStepExecutions().stream().noneMatch(step -> step.getStatus() == BatchStatus.UNKNOWN)) {
            return execution.getJobParameters();
        }
        return new JobParametersBuilder()
                .addString(PERIOD, period.toString())
                .addLong("run", last == null ? 1 : last.getId() + 1)
                .toJobParameters();
    }

    private static RuntimeException failure(JobExecution execution) {
        Throwable fault =
                execution.getAllFailureExceptions().stream().findFirst().orElse(null);
        return fault instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException("The job ended as " + execution.getStatus(), fault);
    }
}
