package andal.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the commands see of the world outside.
 *
 * @param interactive whether standard error is a terminal that can redraw a line
 */
public record Terminal(
        PrintWriter out, PrintWriter err, Map<String, String> environment, java.time.Clock clock, boolean interactive) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    void say(String line) {
        print(out, line);
    }

    void warn(String line) {
        print(err, line);
    }

    /** Text from a log must not steer the terminal. */
    private static void print(PrintWriter writer, String line) {
        writer.println(CONTROL.matcher(line).replaceAll(" "));
        writer.flush();
    }
}
