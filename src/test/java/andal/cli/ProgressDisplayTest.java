package andal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private static String shown(boolean interactive, int total) {
        StringWriter err = new StringWriter();
        try (ProgressDisplay display = new ProgressDisplay(new Terminal(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(err),
                Map.of(),
                java.time.Clock.systemUTC(),
                interactive))) {
            IntStream.rangeClosed(1, 10).forEach(tenth -> display.report("fit", tenth * total / 10, total));
        }
        return err.toString();
    }

    @Test
    void aTerminalGetsABarThatRedrawsItself() {
        assertThat(shown(true, 1000)).startsWith("\r").contains("100%", "1000/1000", "=====");
    }

    @Test
    void aLogGetsAFewPlainLinesAndASmallPlantNone() {
        assertThat(shown(false, 1000))
                .hasLineCount(4)
                .contains("fit: 500 of 1000 components")
                .doesNotContain("\r");
        assertThat(shown(false, 20)).isEmpty();
    }
}
