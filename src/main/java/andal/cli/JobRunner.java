package andal.cli;

import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.archive.ArchiveDraft;
import andal.batch.ReportRun;
import andal.batch.RunOutcome;
import andal.batch.RunRequest;
import andal.job.JobFile;
import andal.job.JobReader;
import andal.mail.DeliveryException;
import andal.mail.Postman;
import andal.plant.JobSettings;
import andal.plant.Language;
import andal.plant.MailSettings;
import andal.plant.Program;
import andal.report.PageOne;
import andal.store.JobFolders;
import andal.store.JobLock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one job for one period and tells the user how it went. Whatever happens, it returns an exit status. */
final class JobRunner {
    private static final System.Logger LOG = System.getLogger(JobRunner.class.getName());

    private final Terminal terminal;
    private final OutputOption output;
    private final boolean mail;
    private final boolean quiet;
    private final Map<String, Path> names = new HashMap<>();

    JobRunner(Terminal terminal, OutputOption output, boolean mail, boolean quiet) {
        this.terminal = terminal;
        this.output = output;
        this.mail = mail;
        this.quiet = quiet;
    }

    /** The month of {@code observation.end}, else the last complete month in the job's time zone. */
    static YearMonth defaultPeriod(JobSettings job, Instant now) {
        LocalDate end = job.observation().end();
        return end == null ? YearMonth.from(now.atZone(job.timeZone())).minusMonths(1) : YearMonth.from(end);
    }

    int run(Path file, @Nullable YearMonth period) {
        JobSettings job = null;
        Failure failure;
        try {
            JobFile read = JobReader.read(file);
            job = read.settings();
            JobPaths.claimName(names, job);
            failure = locked(
                    read, period == null ? defaultPeriod(job, terminal.clock().instant()) : period);
        } catch (IOException | RuntimeException fault) {
            failure = Failure.of(fault, null);
        }
        if (failure == null) {
            return Exit.DONE;
        }
        failure.report(terminal);
        if (mail && failure.status() != Exit.BUSY) {
            raiseAlarm(file, job, failure);
        }
        return failure.status();
    }

    private @Nullable Failure locked(JobFile read, YearMonth period) throws IOException {
        JobSettings job = read.settings();
        JobFolders folders = output.of(job);
        JobLock lock = JobLock.acquire(folders);
        try (lock;
                RunLog log = RunLog.open(folders);
                ProgressDisplay display = new ProgressDisplay(terminal)) {
            LOG.log(System.Logger.Level.INFO, "Andal " + Program.version() + " runs " + job.file() + " for " + period);
            try {
                Postman postman = mail && job.mail() != null ? new Postman(job.mail(), terminal.environment()) : null;
                RunOutcome outcome = ReportRun.launch(
                        new RunRequest(read, period, folders, postman, quiet ? (step, done, total) -> {} : display));
                if (!quiet) {
                    summarise(job, period, outcome);
                }
                if (outcome.mailFailure() == null) {
                    return null;
                }
                LOG.log(System.Logger.Level.WARNING, "Not mailed: " + outcome.mailFailure());
                return new Failure(
                        Exit.NOT_MAILED,
                        job.name() + ": the report is archived but was not mailed (" + outcome.mailFailure()
                                + "). The next run tries again.");
            } catch (IOException | RuntimeException | VirtualMachineError | LinkageError fault) {
                LOG.log(System.Logger.Level.ERROR, "The run failed", fault);
                return Failure.of(fault, log.file());
            }
        }
    }

    private void summarise(JobSettings job, YearMonth period, RunOutcome outcome) {
        PageOne page = outcome.page();
        PlantResult result = outcome.result();
        outcome.notices().forEach(notice -> terminal.warn(job.name() + ": " + notice));
        if (job.observationEnd(period).isAfter(terminal.clock().instant())) {
            terminal.warn(
                    job.name() + ": " + period + " is not over, so its remaining days count as free of failures.");
        }
        if (page == null || result == null) {
            terminal.say(
                    job.title() + ": nothing has changed since revision " + outcome.revision() + " of " + period + ".");
        } else {
            PlantTotals totals = result.totals();
            terminal.say(page.title() + ": " + page.subtitle());
            terminal.say("  " + page.headline());
            terminal.say("  Components: " + totals.change() + " change, " + totals.keep() + " keep, "
                    + totals.undecided() + " undecided. Rows read: "
                    + result.rows().read() + ". Findings: " + result.findings().size() + ".");
            page.warnings().forEach(warning -> terminal.warn(job.name() + ": " + warning));
        }
        terminal.say("  Report: " + outcome.archive().resolve(ArchiveDraft.REPORT));
        outcome.mailed().forEach(delivery -> terminal.say("  Mailed: " + delivery));
    }

    private void raiseAlarm(Path file, @Nullable JobSettings job, Failure failure) {
        MailSettings settings = job == null ? JobReader.mailOf(file).orElse(null) : job.mail();
        if (settings != null && !settings.onFailure().isEmpty()) {
            try {
                new Postman(settings, terminal.environment())
                        .sendFailure(
                                job == null ? String.valueOf(file.getFileName()) : job.name(),
                                job == null ? Language.EN : job.language(),
                                failure.message());
            } catch (DeliveryException undelivered) {
                terminal.warn("andal: mail.on-failure could not be told either (" + undelivered.getMessage() + ").");
            }
        }
    }
}
