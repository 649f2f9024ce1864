package andal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal run}. */
@Command(name = "run", description = "Import, analyse, render, archive and mail.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", arity = "1..*", description = "A job file, or a folder of them.")
    private List<Path> jobs = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "YYYY-MM",
            converter = PeriodConverter.class,
            description = "The month to report (default: that of observation.end, else the last complete one).")
    private @Nullable YearMonth period;

    @Mixin
    private OutputOption output = new OutputOption();

    @Option(names = "--no-mail", description = "Send nothing.")
    private boolean noMail;

    @Option(names = "--quiet", description = "Print nothing unless a job fails.")
    private boolean quiet;

    @Option(
            names = "--moved",
            description = "This job file is the job that last ran under its name, in a new place. Needed once.")
    private boolean moved;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        JobRunner runner = new JobRunner(terminal, output, !noMail, quiet);
        int status = Exit.DONE;
        for (Path job : JobPaths.expand(jobs)) {
            status = Exit.graver(status, runner.run(job, period, moved));
        }
        return status;
    }
}
