package andal.cli;

import andal.plant.Program;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry point. */
@Command(
        name = "andal",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Andal.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Reads a plant's failure logs and reports which maintenance to change.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:internal failure",
            "2:bad usage, job file or input",
            "3:verification failed",
            "4:archived but not mailed",
            "5:another run holds the job"
        })
public final class Andal {
    private Andal() {}

    public static void main(String[] arguments) {
        // No result may depend on the machine's language.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(
                new Terminal(
                        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
                        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8)),
                        System.getenv(),
                        java.time.Clock.systemUTC(),
                        Boolean.getBoolean("andal.terminal")),
                arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(Terminal terminal, String... arguments) {
        // The libraries' logs belong in the run's log file, never on the console.
        LogManager.getLogManager().reset();
        CommandLine line = new CommandLine(new Andal());
        commands(terminal, arguments).forEach(line::addSubcommand);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        line.setExecutionExceptionHandler(
                (fault, command, parsed) -> Failure.of(fault, null).report(terminal));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            return Failure.of(exhausted, null).report(terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Describing a command to the parser is slow, and a run has no use for the others. */
    private static List<Object> commands(Terminal terminal, String... arguments) {
        return arguments.length > 0 && arguments[0].equals("run")
                ? List.of(new RunCommand(terminal))
                : List.of(
                        new RunCommand(terminal),
                        new CheckCommand(terminal),
                        new InitCommand(terminal),
                        new VerifyCommand(terminal),
                        new UnpackCommand(terminal),
                        new HistoryCommand(terminal),
                        new ForgetCommand(terminal),
                        new ScheduleCommand(terminal));
    }

    /** For {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"andal " + Program.version()};
        }
    }
}
