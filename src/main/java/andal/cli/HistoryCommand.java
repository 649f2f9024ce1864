package andal.cli;

import andal.archive.Ledger;
import andal.archive.Manifest;
import andal.plant.JobSettings;
import andal.store.Database;
import andal.store.RevisionStore.Delivery;
import andal.store.RevisionStore.Revision;
import andal.store.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code andal history}. */
@Command(name = "history", description = "List a job's runs, revisions, deliveries and imported files.")
final class HistoryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JOB", description = "The job file.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption output = new OutputOption();

    HistoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        JobSettings job = JobPaths.single(file);
        if (output.hasRun(job)) {
            output.withDatabase(job, database -> print(database, new Ledger(output.of(job), database.revisions())));
        } else {
            terminal.say("The job \"" + job.name() + "\" has not run in " + output.folder() + " yet.");
        }
        return Exit.DONE;
    }

    private void print(Database database, Ledger ledger) {
        terminal.say("Runs");
        for (RunStore.Run run : database.runs().all()) {
            String outcome = run.status().equals("COMPLETED")
                    ? run.remark()
                    : run.remark().isEmpty()
                            ? "interrupted"
                            : "failed: " + run.remark().lines().findFirst().orElse("");
            terminal.say("  " + run.started().truncatedTo(ChronoUnit.MINUTES) + "  " + run.period() + "  " + outcome);
        }
        terminal.say("Revisions");
        List<Delivery> deliveries = database.revisions().deliveries();
        for (Revision revision : database.revisions().all()) {
            Manifest manifest = ledger.manifest(revision);
            terminal.say("  " + revision.period() + " r" + revision.number() + "  " + manifest.runTime() + "  manifest "
                    + revision.manifestSha256()
                    + (Files.isDirectory(ledger.folder(revision)) ? "" : "  (not in the output folder)"));
            manifest.causes()
                    .forEach(cause ->
                            terminal.say("    because: " + cause.reason().key().replace('-', ' ')
                                    + (cause.file() == null ? "" : ", " + cause.file())));
            deliveries.stream()
                    .filter(delivery -> delivery.sequence() == revision.sequence())
                    .forEach(delivery ->
                            terminal.say("    " + delivery.attempted().truncatedTo(ChronoUnit.SECONDS)
                                    + (delivery.failure() == null
                                            ? "  delivered to " + delivery.recipients()
                                            : "  delivery failed: " + delivery.failure())));
        }
        terminal.say("Files");
        database.sources()
                .versions()
                .forEach(version -> terminal.say("  " + version.imported().truncatedTo(ChronoUnit.SECONDS) + "  "
                        + version.source().path() + (version.withdrawn() ? "  (withdrawn)" : "")));
    }
}
