package andal.batch;

import andal.archive.Ledger;
import andal.batch.ComponentStep.Stage;
import andal.store.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;

/** The job, top to bottom in the order in which it runs. */
record ReportJob(RunRequest request, Database database, JobEngine engine, RunState state) {
    private static final String NAME = "report";

    private interface Action {
        void run() throws IOException;
    }

    Job job(HeadStart headStart) {
        Ledger ledger = new Ledger(request.folders(), database.revisions());
        Step importFiles = step("import")
                .tasklet(new ImportStep(request, database, ledger, state, headStart), engine.transactions())
                .build();
        Step mail = committingAtOnce("mail", new MailStep(request, database, ledger, state)::run);
        return new JobBuilder(NAME, engine.repository())
                .listener((JobExecutionListener) new RunRemark(request.folders(), state))
                .start(importFiles)
                .on(ImportStep.UNCHANGED)
                .to(mail)
                .from(importFiles)
                .on("COMPLETED")
                .to(overComponents(Stage.FIT))
                .next(overComponents(Stage.TEST))
                .next(overPlant(
                        "borrow", () -> state.imported().analysis().components().borrow()))
                .next(overComponents(Stage.OPTIMISE))
                .next(overPlant("summarise", new SummaryStep(request, ledger, state)::run))
                .next(overPlant("render", new RenderStep(request, database, state)::run))
                .next(overPlant("archive", new ArchiveStep(request, ledger, state)::run))
                .next(mail)
                .from(importFiles)
                .on("*")
                .fail()
                .end()
                .build();
    }

    /** A step that takes the whole plant at once, and so has no progress to report until it ends. */
    private Step overPlant(String name, Action action) {
        return committingAtOnce(name, () -> {
            int size = state.imported().plant().components().size();
            action.run();
            request.progress().report(name, size, size);
        });
    }

    private Step overComponents(Stage stage) {
        ComponentStep work = new ComponentStep(stage, state, request.progress());
        return step(stage.key())
                .<ComponentStep.Slice, ComponentStep.Done>chunk(ComponentStep.SLICES_IN_CHUNK)
                .transactionManager(engine.transactions())
                .reader(work)
                .processor(work)
                .writer(work)
                .taskExecutor(engine.cores())
                .build();
    }

    /** A rename or a sent mail cannot be rolled back, so the row that records it must not wait for the step to end. */
    private Step committingAtOnce(String name, Action action) {
        Tasklet tasklet = (contribution, context) -> {
            try {
                action.run();
            } catch (IOException fault) {
                // With this transaction attribute, Spring Batch would ignore a checked exception and repeat the step.
                throw new UncheckedIOException(fault);
            }
            return RepeatStatus.FINISHED;
        };
        return step(name)
                .tasklet(tasklet, engine.transactions())
                .transactionAttribute(new DefaultTransactionAttribute(TransactionDefinition.PROPAGATION_NOT_SUPPORTED))
                .build();
    }

    /** Every step runs again on a restart, since the input may have changed meanwhile. */
    private StepBuilder step(String name) {
        return new StepBuilder(name, engine.repository()).allowStartIfComplete(true);
    }
}
