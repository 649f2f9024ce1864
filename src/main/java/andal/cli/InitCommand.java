package andal.cli;

import andal.analysis.history.ComponentHistory;
import andal.cli.JobDraft.Part;
import andal.ingest.FileFinder;
import andal.ingest.SourceFile;
import andal.ingest.parts.LogTexts;
import andal.ingest.parts.PartDraft;
import andal.plant.BadInputException;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal init}. */
@Command(
        name = "init",
        description = "Write a job file, a component register, a table of parts and an RCM table for your own logs.")
final class InitCommand implements Callable<Integer> {
    /** With fewer, the text names no parts. */
    private static final int FEWEST_PARTS = 2;

    private final Questions questions = new Questions();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, byte[]> tables = new LinkedHashMap<>();
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder to write them in.")
    private Path folder = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            description = "The logs. They stay where they are.")
    private List<Path> logs = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "Only where no row of the logs settles it.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "Likewise.")
    private @Nullable DecimalMark decimalMark;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        for (String name : List.of(JobDraft.JOB, JobDraft.REGISTER, JobDraft.FAILURE_MODES, JobDraft.PARTS)) {
            if (Files.exists(folder.resolve(name))) {
                throw new BadInputException(
                        folder.resolve(name) + " exists, and init overwrites nothing. Choose another folder.");
            }
        }
        List<Path> real = new ArrayList<>();
        for (Path log : logs) {
            if (!Files.exists(log)) {
                throw new BadInputException(log + ": there is no such file.");
            }
            real.add(log.toAbsolutePath().normalize());
        }
        JobDraft draft = new JobDraft(folder, real);
        Optional.ofNullable(dateOrder)
                .ifPresent(order -> draft.put(Part.INPUT, JobLine.set("date-order", order.key(), "")));
        Optional.ofNullable(decimalMark)
                .ifPresent(mark -> draft.put(Part.INPUT, JobLine.set("decimal-mark", mark.key(), "")));
        List<ComponentHistory> components = List.of();
        BadInputException fault = null;
        try {
            components = study(draft);
        } catch (BadInputException unreadable) {
            fault = unreadable;
        }
        write(draft, components);
        notes.forEach(terminal::say);
        terminal.say("Next: andal check " + draft.file() + ", then andal run " + draft.file());
        if (fault == null || questions.areOpen()) {
            questions.print(terminal, draft.text());
        }
        if (fault != null) {
            throw fault;
        }
        return Exit.DONE;
    }

    /** Fills in the draft, and returns the components. It throws for a file that no line of the job could mend. */
    private List<ComponentHistory> study(JobDraft draft) throws IOException {
        List<SourceFile> files = FileFinder.find(draft.settings(), List.of());
        LogProposal proposal = new LogProposal(draft, questions);
        files.forEach(proposal::add);
        proposal.write();
        notes.addAll(proposal.summary());
        if (!proposal.isReadable()) {
            return List.of();
        }
        TrialRun trial = new TrialRun(draft, questions, files);
        trial.close(terminal.clock().instant())
                .ifPresent(end -> notes.add("The log ends on " + end
                        + ", so observation.end is set to that day. Remove it for a log that is still kept."));
        return trial.components(draftParts(draft, trial));
    }

    /** Null where the log names its components, or its text names none. */
    private @Nullable SourceFile draftParts(JobDraft draft, TrialRun trial) throws IOException {
        LogTexts texts = CheckCommand.textsWithoutComponent(trial.work());
        PartDraft parts = PartDraft.of(texts);
        if (parts.parts() < FEWEST_PARTS
                || 3 * parts.coveredRows() < texts.rows()
                || 3L * texts.rows() < trial.work().count()) {
            return null;
        }
        byte[] table = DraftTables.csv(PartDraft.COLUMNS, parts.lines());
        tables.put(JobDraft.PARTS, table);
        draft.put(
                Part.INPUT,
                JobLine.set("parts", JobDraft.PARTS, "finds the part, the mode and the action in each row's text"));
        notes.add(JobDraft.PARTS + " finds " + parts.parts() + " parts in the text of " + parts.coveredRows() + " of "
                + texts.rows() + " rows. Review it from the top, where the commonest are.");
        return SourceFile.inMemory(JobDraft.PARTS, table);
    }

    private void write(JobDraft draft, List<ComponentHistory> components) throws IOException {
        List<List<String>> modes = DraftTables.observedModes(components);
        tables.put(JobDraft.REGISTER, DraftTables.register(components));
        tables.put(JobDraft.FAILURE_MODES, DraftTables.failureModes(modes));
        tables.put(JobDraft.JOB, draft.text().getBytes(StandardCharsets.UTF_8));
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> table : tables.entrySet()) {
            Files.write(folder.resolve(table.getKey()), table.getValue(), StandardOpenOption.CREATE_NEW);
        }
        terminal.say("Wrote " + draft.file() + ", " + JobDraft.REGISTER + " with " + components.size()
                + (components.size() == 1 ? " component, and " : " components, and ")
                + (modes.isEmpty()
                        ? "a blank " + JobDraft.FAILURE_MODES
                        : JobDraft.FAILURE_MODES + " with the " + modes.size() + " modes observed")
                + ".");
    }
}
