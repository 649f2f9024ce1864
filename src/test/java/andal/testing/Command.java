package andal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import andal.cli.Andal;
import andal.cli.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command of the program, run as a user would run it, and what it printed. */
public record Command(int status, String out, String err) {
    public static Command run(Object... arguments) {
        return run(Map.of(), arguments);
    }

    public static Command run(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Andal.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), environment, Clock.systemUTC(), false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** In a process of its own with an empty environment, as cron would start it. */
    public static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC"),
                        javaOptions.stream(),
                        Stream.of("-cp", System.getProperty("java.class.path"), Andal.class.getName()),
                        Arrays.stream(arguments).map(String::valueOf))
                .flatMap(words -> words)
                .toList());
        builder.environment().clear();
        return builder.redirectErrorStream(true);
    }

    /** Both streams come as the first. */
    public static Command finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Command(process.waitFor(), printed, "");
    }

    public Command succeeded() {
        assertThat(status).as(out + err).isZero();
        return this;
    }
}
