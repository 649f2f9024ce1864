package andal.cli;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.ingest.DateColumnGuess;
import andal.ingest.FailureModeReader;
import andal.ingest.FileFinder;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.ingest.TableSurvey;
import andal.plant.BadInputException;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import andal.report.CsvFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code andal init}. */
@Command(name = "init", description = "Write a job file, a component register and a blank RCM table for your own logs.")
final class InitCommand implements Callable<Integer> {
    private static final List<ComponentSetting> REGISTER_COLUMNS = List.of(
            ComponentSetting.PREVENTIVE_HOURS,
            ComponentSetting.FAILURE_HOURS,
            ComponentSetting.PREVENTIVE_COST,
            ComponentSetting.FAILURE_COST,
            ComponentSetting.EXISTING_POLICY,
            ComponentSetting.EXISTING_INTERVAL,
            ComponentSetting.FLEET,
            ComponentSetting.SUBSYSTEM,
            ComponentSetting.INSTALLED,
            ComponentSetting.LEAD_TIME_DAYS,
            ComponentSetting.PART_NUMBER);
    /** A log that fell silent longer ago than this is taken for a closed study. */
    private static final int MONTHS_UNTIL_CLOSED = 3;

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
        for (String name : List.of(JobDraft.JOB, JobDraft.REGISTER, JobDraft.FAILURE_MODES)) {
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
        JobDraft draft = new JobDraft(folder, real, dateOrder, decimalMark);
        List<SourceFile> files = FileFinder.find(draft.settings(), List.of());
        files.forEach(file -> survey(draft, file));
        List<ComponentId> components = components(draft, files);
        Files.createDirectories(folder);
        writeTable(
                JobDraft.REGISTER,
                Stream.concat(
                                Stream.of("machine", "component"),
                                REGISTER_COLUMNS.stream().map(Keyed::key))
                        .toList(),
                components);
        writeTable(JobDraft.FAILURE_MODES, FailureModeReader.COLUMNS, List.of());
        Files.writeString(folder.resolve(JobDraft.JOB), draft.text(), StandardOpenOption.CREATE_NEW);
        terminal.say("Wrote " + folder.resolve(JobDraft.JOB) + ", " + JobDraft.REGISTER + " with " + components.size()
                + " components, and a blank " + JobDraft.FAILURE_MODES + ".");
        draft.advice().forEach(terminal::say);
        terminal.say("Next: andal check " + folder.resolve(JobDraft.JOB) + ", then andal run "
                + folder.resolve(JobDraft.JOB));
        return Exit.DONE;
    }

    private static void survey(JobDraft draft, SourceFile file) {
        byte[] content = file.content().get();
        try {
            draft.learn(TableSurvey.of(draft.settings(), file.fileName(), content));
        } catch (BadInputException noHeader) {
            if (!draft.guessColumns(DateColumnGuess.of(draft.settings(), file.fileName(), content))) {
                throw noHeader;
            }
            draft.learn(TableSurvey.of(draft.settings(), file.fileName(), content));
        }
    }

    /** Reads the logs as a run would, which also shows when they end. */
    private List<ComponentId> components(JobDraft draft, List<SourceFile> sources) {
        JobSettings job = draft.settingsCountingEveryCode();
        LogReader reader = new LogReader(job);
        List<ReadFile> files;
        try {
            files = reader.read(sources, (source, name) -> null);
        } catch (BadInputException unsettled) {
            throw new BadInputException(
                    String.valueOf(unsettled.getMessage())
                            .replaceFirst(
                                    "Set input\\.(\\S+) to (.*) in the job file\\.",
                                    "Run init again with --$1 $2, which sets input.$1."),
                    unsettled);
        }
        reader.refuseUnfit(files);
        LocalDate today = LocalDate.ofInstant(terminal.clock().instant(), job.timeZone());
        List<LocalDate> days = files.stream()
                .flatMap(file -> file.parsed().events().stream())
                .map(event -> LocalDate.ofInstant(event.start(), job.timeZone()))
                .sorted()
                .toList();
        LocalDate last = days.stream()
                .filter(day -> !day.isAfter(today))
                .reduce((earlier, later) -> later)
                .orElse(days.isEmpty() ? today : days.get(days.size() - 1));
        if (!days.isEmpty()
                && (last.isBefore(today.minusMonths(MONTHS_UNTIL_CLOSED))
                        || !days.get(0).isBefore(today.withDayOfMonth(1)))) {
            draft.closeAt(last);
        }
        YearMonth period = YearMonth.from(last);
        return PlantHistory.of(
                        job,
                        period,
                        PlantInput.of(job, period, files, null, null).records())
                .components()
                .stream()
                .map(ComponentHistory::id)
                .toList();
    }

    /** With the mark by which Excel knows UTF-8. */
    private void writeTable(String name, List<String> header, List<ComponentId> components) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name), StandardOpenOption.CREATE_NEW)) {
            if (components.stream()
                    .anyMatch(id -> !StandardCharsets.US_ASCII.newEncoder().canEncode(id.machine() + id.component()))) {
                out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
            }
            CsvFiles.write(
                    out,
                    header,
                    components.stream()
                            .map(id -> Stream.concat(
                                            Stream.of(id.machine(), id.component()),
                                            Collections.nCopies(header.size() - 2, "").stream())
                                    .toList()));
        }
    }
}
