package andal.batch;

import andal.store.JobFolders;
import java.util.concurrent.CompletionException;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.listener.JobExecutionListener;

/** Records in a line how a run ended, for {@code andal history}. */
record RunRemark(JobFolders folders, RunState state) implements JobExecutionListener {
    @Override
    public void afterJob(JobExecution execution) {
        String remark;
        if (execution.getStatus() == BatchStatus.COMPLETED) {
            RunOutcome outcome = state.outcome(folders);
            remark = (outcome.page() == null ? "nothing new since revision " : "made revision ")
                    + outcome.revision()
                    + (outcome.mailFailure() == null ? "" : ", not mailed");
        } else {
            remark = execution.getAllFailureExceptions().stream()
                    .findFirst()
                    .map(fault ->
                            fault instanceof CompletionException && fault.getCause() != null ? fault.getCause() : fault)
                    .map(fault -> String.valueOf(fault.getMessage())
                            .lines()
                            .findFirst()
                            .orElse(""))
                    .orElse("");
        }
        execution.setExitStatus(new ExitStatus(execution.getExitStatus().getExitCode(), remark));
    }
}
