package andal.cli;

import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal schedule}. */
@Command(
        name = "schedule",
        description = "Stay running and fire each job's schedule, or print entries for cron or systemd.")
final class ScheduleCommand implements Callable<Integer> {
    /** Short naps follow the wall clock through a suspend or a correction, as one long sleep would not. */
    private static final long LONGEST_NAP_MILLIS = 30_000;
    /** Under systemd's 90 seconds. A run that takes longer is repeated at the next start. */
    private static final long GRACE_SECONDS = 60;

    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", arity = "1..*", description = "A job file, or a folder of them.")
    private List<Path> jobs = new ArrayList<>();

    @Option(names = "--print", paramLabel = "cron|systemd", description = "Print the entries instead of staying.")
    private ScheduleEntries.@Nullable Kind print;

    @Mixin
    private OutputOption output = new OutputOption();

    @Option(names = "--no-mail", description = "Send nothing.")
    private boolean noMail;

    ScheduleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, Path> names = new HashMap<>();
        List<JobSettings> scheduled = new ArrayList<>();
        for (Path file : JobPaths.expand(jobs)) {
            try {
                JobSettings job = JobReader.settings(file);
                if (job.schedule() == null) {
                    throw new BadInputException(file + ": has no schedule. Add one, such as schedule: \"0 6 1 * *\".");
                }
                JobPaths.claimName(names, job);
                scheduled.add(job);
            } catch (BadInputException unfit) {
                Failure.of(unfit, null).report(terminal);
            }
        }
        if (scheduled.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        if (print != null) {
            terminal.say(new ScheduleEntries(output.folder(), noMail, terminal.environment()).text(print, scheduled));
        } else {
            stay(scheduled);
        }
        return Exit.DONE;
    }

    private void stay(List<JobSettings> scheduled) throws InterruptedException {
        CountDownLatch stop = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Thread onSignal = new Thread(() -> {
            stop.countDown();
            awaitThenHalt(stopped);
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            Scheduler scheduler = new Scheduler(
                    terminal, output, new JobRunner(terminal, output, !noMail, false)::run, () -> stop.getCount() == 0);
            scheduled.forEach(scheduler::add);
            boolean stopping = false;
            while (!stopping) {
                Instant next = scheduler.fireDue();
                stopping = stop.await(
                        Math.min(
                                LONGEST_NAP_MILLIS,
                                Duration.between(terminal.clock().instant(), next)
                                                .toMillis()
                                        + 1),
                        TimeUnit.MILLISECONDS);
            }
            terminal.say("Stopped.");
        } finally {
            if (stop.getCount() > 0) {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
            stopped.countDown();
        }
    }

    /** Halting is the only way to end with status 0 once a signal has begun the shutdown. */
    private static void awaitThenHalt(CountDownLatch stopped) {
        try {
            if (stopped.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(Exit.DONE);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
