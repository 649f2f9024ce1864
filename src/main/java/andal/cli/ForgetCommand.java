package andal.cli;

import andal.ingest.SourceFile;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.store.SourceStore.Version;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal forget}. */
@Command(name = "forget", description = "Withdraw an imported file from later runs. Archives stay as they are.")
final class ForgetCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "JOB", description = "The job file.")
    private Path jobFile = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The file's path, or its name as the report gives it. It need not exist any more.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption output = new OutputOption();

    @Option(
            names = "--earlier-versions",
            description = "Withdraw all but its newest version, as after mending a date that lay in the wrong month.")
    private boolean earlierVersions;

    @Option(names = "--undo", description = "Take a withdrawal back.")
    private boolean undo;

    ForgetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        JobSettings job = JobPaths.single(jobFile);
        if (!output.hasRun(job)) {
            throw new BadInputException(file + " was never imported: the job \"" + job.name() + "\" has not run in "
                    + output.folder() + ". Check --output.");
        }
        output.withDatabase(job, database -> {
            List<Version> all = database.sources().versions();
            String path = identify(
                    job,
                    all.stream()
                            .map(version -> version.source().path())
                            .distinct()
                            .toList());
            List<Version> versions = all.stream()
                    .filter(version -> version.source().path().equals(path))
                    .toList();
            database.sources()
                    .setWithdrawn(earlierVersions ? versions.subList(0, versions.size() - 1) : versions, !undo);
            terminal.say(
                    undo
                            ? "Later runs use " + path + " again."
                            : earlierVersions
                                    ? "Later runs use only the newest version of " + path + "."
                                    : "Withdrew " + path + ". Later runs leave it out, unless it comes back changed.");
        });
        return Exit.DONE;
    }

    private String identify(JobSettings job, List<String> imported) {
        String typed = file.toString().replace('\\', '/');
        for (String exact : List.of(SourceFile.pathOf(job, file), typed)) {
            if (imported.contains(exact)) {
                return exact;
            }
        }
        List<String> matches =
                imported.stream().filter(path -> path.endsWith("/" + typed)).toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        throw new BadInputException(
                matches.isEmpty()
                        ? file + " was never imported. \"andal history\" lists the files that were."
                        : file + " could be any of " + String.join(", ", matches) + ". Name one in full.");
    }
}
