package andal.cli;

import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.archive.ArchiveDraft;
import andal.archive.JobClaim;
import andal.archive.Packer;
import andal.archive.Signatures;
import andal.batch.ReportRun;
import andal.batch.RunOutcome;
import andal.batch.RunRequest;
import andal.job.JobFile;
import andal.job.JobReader;
import andal.mail.DeliveryException;
import andal.mail.Postman;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Language;
import andal.plant.MailSettings;
import andal.plant.Program;
import andal.report.PageOne;
import andal.store.Database;
import andal.store.JobFolders;
import andal.store.JobLock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs one job for one period and tells the user how it went. Whatever happens, it returns an exit status. */
final class JobRunner {
    private static final System.Logger LOG = System.getLogger(JobRunner.class.getName());
    private static final int DOUBTS_OF_A_KIND = 5;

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
        return run(file, period, false);
    }

    /** A job that is said to have moved takes over what is stored under its name, with no questions asked. */
    int run(Path file, @Nullable YearMonth period, boolean moved) {
        JobSettings job = null;
        Failure failure;
        try {
            JobFile read = JobReader.read(file);
            job = read.settings();
            JobPaths.claimName(names, job);
            Optional.ofNullable(job.archive().signingKey()).ifPresent(Signatures::privateKey);
            failure = locked(read, begun(job, period), moved);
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

    private YearMonth begun(JobSettings job, @Nullable YearMonth asked) {
        Instant now = terminal.clock().instant();
        YearMonth period = asked == null ? defaultPeriod(job, now) : asked;
        YearMonth current = YearMonth.from(now.atZone(job.timeZone()));
        if (period.isAfter(current)) {
            throw new BadInputException(job.file() + ": " + period + " has not begun, since it is now " + current
                    + ". Check " + (asked == null ? "observation.end" : "--period") + ", and the machine's clock.");
        }
        return period;
    }

    private @Nullable Failure locked(JobFile read, YearMonth period, boolean moved) throws IOException {
        JobSettings job = read.settings();
        JobFolders folders = output.of(job);
        JobLock lock = JobLock.acquire(folders);
        try (lock;
                RunLog log = RunLog.open(folders);
                ProgressDisplay display = new ProgressDisplay(terminal)) {
            LOG.log(System.Logger.Level.INFO, "Andal " + Program.version() + " runs " + job.file() + " for " + period);
            try {
                Postman postman = mail && job.mail() != null
                        ? new Postman(job.mail(), terminal.environment(), folders.state())
                        : null;
                Optional.ofNullable(postman).flatMap(Postman::warning).ifPresent(warning -> warn(job, warning));
                RunOutcome outcome = launch(
                        new RunRequest(read, period, folders, postman, quiet ? (step, done, total) -> {} : display),
                        moved);
                if (!quiet) {
                    summarise(job, period, outcome);
                }
                pack(job, folders);
                if (outcome.mailFailure() == null) {
                    return null;
                }
                LOG.log(System.Logger.Level.WARNING, "Not mailed: " + outcome.mailFailure());
                return new Failure(Exit.NOT_MAILED, job.name() + ": the report of " + outcome.mailFailure());
            } catch (IOException | RuntimeException | VirtualMachineError | LinkageError fault) {
                LOG.log(System.Logger.Level.ERROR, "The run failed", fault);
                return Failure.of(fault, log.file());
            }
        }
    }

    private RunOutcome launch(RunRequest request, boolean moved) throws IOException {
        JobClaim claim = new JobClaim(request.job().settings(), request.folders());
        boolean first = !Database.exists(request.folders());
        Optional<Path> original = moved ? Optional.empty() : claim.check();
        if (original.isPresent()) {
            warn(
                    claim.job(),
                    "This is taken for a copy of " + original.get() + ", and adds to that job's history."
                            + " If it replaces that job, run it once with --moved. If not, give it a name of its own.");
        } else {
            claim.record();
        }
        try {
            RunOutcome outcome = ReportRun.launch(request);
            outcome.notices().forEach(notice -> LOG.log(System.Logger.Level.INFO, notice));
            return outcome;
        } catch (BadInputException refused) {
            if (first && original.isEmpty()) {
                claim.withdraw();
            }
            throw refused;
        }
    }

    /** The report is out by now, and what is not packed today is packed by a later run. */
    private void pack(JobSettings job, JobFolders folders) {
        try {
            if (job.archive().pack()) {
                Packer.pack(folders);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            warn(job, "Older archives could not be packed, and stay as they are (" + Failure.describe(fault) + ").");
        }
    }

    private void warn(JobSettings job, String warning) {
        LOG.log(System.Logger.Level.WARNING, warning);
        if (!quiet) {
            terminal.warn(job.name() + ": " + warning);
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
            doubts(page, result).forEach(doubt -> terminal.warn(job.name() + ": " + doubt));
        }
        terminal.say("  Report: " + outcome.archive().resolve(ArchiveDraft.REPORT));
        outcome.mailed().forEach(delivery -> terminal.say("  Mailed: " + delivery));
    }

    /** Page one has room for few in full. The console names each, up to a screenful of one kind. */
    static List<String> doubts(PageOne page, PlantResult result) {
        List<String> doubts = new ArrayList<>(page.warnings());
        Map<FindingCode, List<Finding>> untold = result.findings().stream()
                .filter(Finding::onPageOne)
                .filter(finding -> page.warnings().stream()
                        .noneMatch(warning -> warning.contains(finding.message())
                                && warning.contains(Objects.toString(finding.file(), ""))))
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.toList()));
        untold.forEach((code, findings) -> {
            findings.stream()
                    .limit(DOUBTS_OF_A_KIND)
                    .forEach(finding ->
                            doubts.add((finding.file() == null ? "" : finding.file() + ": ") + finding.message()));
            if (findings.size() > DOUBTS_OF_A_KIND) {
                doubts.add((findings.size() - DOUBTS_OF_A_KIND) + " more of the kind \"" + code.key() + "\" are in "
                        + ArchiveDraft.FINDINGS + ".");
            }
        });
        return doubts;
    }

    private void raiseAlarm(Path file, @Nullable JobSettings job, Failure failure) {
        MailSettings settings = job == null ? JobReader.mailOf(file).orElse(null) : job.mail();
        if (settings != null && !settings.onFailure().isEmpty()) {
            try {
                new Postman(
                                settings,
                                terminal.environment(),
                                job == null ? null : output.of(job).state())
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
