package andal.hashing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A process that only sums files. Java's optimising compiler alone uses the processor's instructions for SHA-256, which are over ten times
 * as fast, and the launcher turns that compiler off for the run. The process ends with its standard input, and so never outlives the run.
 */
final class SecondJava {
    private static final Pattern ANSWER = Pattern.compile("([0-9a-f]{64}) (\\d{1,10})");

    private final Path java;
    private boolean tried;
    private @Nullable Process process;

    SecondJava(Path java) {
        this.java = java;
    }

    /** Answers each line, the URI of a file, with a line of its sums. */
    public static void main(String[] none) throws IOException {
        BufferedReader files = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
        for (String file = files.readLine(); file != null; file = files.readLine()) {
            FileSums sums = FileSums.inThisJava(Path.of(URI.create(file)));
            System.out.println(sums.sha256() + " " + sums.crc());
        }
    }

    /** Tries only once, since processes may be rationed. */
    synchronized void start() {
        if (!tried) {
            tried = true;
            try {
                process = command().start();
                // Java's exit would wait a third of a second for a child that still runs.
                Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            } catch (IOException | URISyntaxException unavailable) {
                process = null;
            } catch (IllegalStateException alreadyExiting) {
                // A run that was told to stop may still finish, and the process ends with it.
            }
        }
    }

    /** Empty unless it runs and answers. After one fault it is asked no more. */
    synchronized Optional<FileSums> sums(Path file) {
        if (process == null) {
            return Optional.empty();
        }
        Matcher answer = ANSWER.matcher(ask(process, file));
        if (answer.matches()) {
            return Optional.of(new FileSums(answer.group(1), Long.parseLong(answer.group(2))));
        }
        process.destroyForcibly();
        process = null;
        return Optional.empty();
    }

    private static String ask(Process helper, Path file) {
        try {
            helper.outputWriter(US_ASCII)
                    .append(file.toUri().toASCIIString())
                    .append('\n')
                    .flush();
            return Objects.requireNonNullElse(helper.inputReader(US_ASCII).readLine(), "");
        } catch (IOException gone) {
            return "";
        }
    }

    private ProcessBuilder command() throws IOException, URISyntaxException {
        CodeSource source = SecondJava.class.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            throw new IOException("Andal's classes lie within another program's");
        }
        ProcessBuilder command = new ProcessBuilder(
                        java.toString(),
                        "-Xmx32m",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        // These three get the hash compiled at once, which saves a third of the start.
                        "-XX:-TieredCompilation",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=CompileThresholdScaling,sun.security.provider.*::*,0.05",
                        "-cp",
                        Path.of(location.toURI()).toString(),
                        SecondJava.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A user's options, such as a large heap or an agent, are meant for the run.
        command.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        return command;
    }
}
