package andal.batch;

import java.time.YearMonth;
import javax.sql.DataSource;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/** Spring Batch on a job's database. It is put together by hand, since an application context costs each run half a second. */
final class JobEngine implements AutoCloseable {
    private static final String PERIOD = "period";

    private final PlatformTransactionManager transactions;
    private final JobRepository repository;
    private final TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
    private final ThreadPoolTaskExecutor cores = new ThreadPoolTaskExecutor();

    JobEngine(DataSource database) {
        this.transactions = new JdbcTransactionManager(database);
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database);
        factory.setDatabaseType("H2");
        factory.setTransactionManager(transactions);
        try {
            factory.afterPropertiesSet();
            this.repository = factory.getObject();
            operator.setJobRepository(repository);
            operator.setJobRegistry(new MapJobRegistry());
            operator.afterPropertiesSet();
        } catch (Exception miswired) {
            throw new IllegalStateException(miswired);
        }
        cores.setCorePoolSize(Runtime.getRuntime().availableProcessors());
        cores.setDaemon(true);
        cores.initialize();
    }

    JobRepository repository() {
        return repository;
    }

    PlatformTransactionManager transactions() {
        return transactions;
    }

    ThreadPoolTaskExecutor cores() {
        return cores;
    }

    /** Throws whatever stopped the job, since Spring Batch only records it. */
    void run(Job job, YearMonth period) {
        // With the lock held, a run that still counts as running was killed.
        repository.findRunningJobExecutions(job.getName()).forEach(operator::recover);
        JobExecution execution;
        try {
            execution = operator.start(job, parameters(job, period));
        } catch (JobExecutionException refused) {
            throw new IllegalStateException(refused);
        }
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            Throwable fault =
                    execution.getAllFailureExceptions().stream().findFirst().orElse(null);
            throw fault instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException("The job ended as " + execution.getStatus(), fault);
        }
    }

    /** Those of the last run if that was for this period and did not finish, which makes this its restart. */
    private JobParameters parameters(Job job, YearMonth period) {
        JobInstance last = repository.getLastJobInstance(job.getName());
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

    @Override
    public void close() {
        cores.shutdown();
    }
}
