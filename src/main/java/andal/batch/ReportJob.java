package andal.batch;

import andal.analysis.PlantAnalysis;
import andal.archive.Ledger;
import andal.batch.ComponentStep.Stage;
import andal.report.PdfReport;
import andal.store.Database;
import andal.store.ProgressStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.springframework.batch.core.configuration.support.JdbcDefaultBatchConfiguration;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;

/** The job, top to bottom in the order in which it runs. */
@Configuration(proxyBeanMethods = false)
class ReportJob extends JdbcDefaultBatchConfiguration {
    static final String NAME = "report";

    private static final int CHUNK = 250;

    private final RunRequest request;
    private final Database database;
    private final RunState state;
    private final CompletableFuture<PdfReport> preparedReport;
    private final PlatformTransactionManager transactions;

    private interface Action {
        void run() throws IOException;
    }

    ReportJob(RunRequest request, Database database, RunState state, CompletableFuture<PdfReport> preparedReport) {
        this.preparedReport = preparedReport;
        this.request = request;
        this.database = database;
        this.state = state;
        this.transactions = new JdbcTransactionManager(database.dataSource());
    }

    @Bean
    Job report(JobRepository repository, AsyncTaskExecutor cores) {
        Ledger ledger = new Ledger(request.folders(), database.revisions());
        Step importFiles = step("import", repository)
                .tasklet(new ImportStep(request, database, ledger, state, preparedReport), transactions)
                .build();
        Step mail = committingAtOnce("mail", repository, new MailStep(request, database, ledger, state)::run);
        return new JobBuilder(NAME, repository)
                .listener((JobExecutionListener) new RunRemark(request.folders(), state))
                .start(importFiles)
                .on(ImportStep.UNCHANGED)
                .to(mail)
                .from(importFiles)
                .on("COMPLETED")
                .to(overComponents(Stage.FIT, repository, cores))
                .next(overComponents(Stage.TEST, repository, cores))
                .next(committingAtOnce("borrow", repository, this::borrow))
                .next(overComponents(Stage.OPTIMISE, repository, cores))
                .next(committingAtOnce("summarise", repository, new SummaryStep(request, ledger, state)::run))
                .next(committingAtOnce("render", repository, new RenderStep(request, database, state)::run))
                .next(committingAtOnce("archive", repository, new ArchiveStep(request, database, ledger, state)::run))
                .next(mail)
                .from(importFiles)
                .on("*")
                .fail()
                .end()
                .build();
    }

    @Bean
    ThreadPoolTaskExecutor cores() {
        ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
        executor.setCorePoolSize(Runtime.getRuntime().availableProcessors());
        executor.setDaemon(true);
        return executor;
    }

    /** The one step that needs the whole plant at once. */
    private void borrow() {
        PlantAnalysis analysis = state.imported().analysis();
        analysis.components().borrow();
        int size = analysis.plant().components().size();
        request.progress().report("borrow", size, size);
    }

    private Step overComponents(Stage stage, JobRepository repository, AsyncTaskExecutor cores) {
        ComponentStep work = new ComponentStep(stage, state, database.progress(), request.progress());
        return step(stage.key(), repository)
                .<Integer, ProgressStore.Entry>chunk(CHUNK)
                .transactionManager(transactions)
                .reader(work)
                .processor(work)
                .writer(work)
                .taskExecutor(cores)
                .build();
    }

    /** A rename or a sent mail cannot be rolled back, so the row that records it must not wait for the step to end. */
    private Step committingAtOnce(String name, JobRepository repository, Action action) {
        Tasklet tasklet = (contribution, context) -> {
            try {
                action.run();
            } catch (IOException fault) {
                // With this transaction attribute, Spring Batch would ignore a checked exception and repeat the step.
                throw new UncheckedIOException(fault);
            }
            return RepeatStatus.FINISHED;
        };
        return step(name, repository)
                .tasklet(tasklet, transactions)
                .transactionAttribute(new DefaultTransactionAttribute(TransactionDefinition.PROPAGATION_NOT_SUPPORTED))
                .build();
    }

    /** Every step runs again on a restart and finds for itself what is left to do, since the input may have changed meanwhile. */
    private static StepBuilder step(String name, JobRepository repository) {
        return new StepBuilder(name, repository).allowStartIfComplete(true);
    }

    @Override
    protected DataSource getDataSource() {
        return database.dataSource();
    }

    @Override
    protected PlatformTransactionManager getTransactionManager() {
        return transactions;
    }
}
