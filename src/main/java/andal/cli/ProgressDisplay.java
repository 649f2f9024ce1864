package andal.cli;

import andal.batch.Progress;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a large plant's progress: a bar on a terminal, and plain lines elsewhere. */
final class ProgressDisplay implements Progress, AutoCloseable {
    /** A smaller plant is done before anyone could read it. */
    private static final int FEWEST_COMPONENTS = 200;

    private static final int LINES_A_STEP = 4;
    private static final int WIDTH = 78;

    private final Terminal terminal;
    private @Nullable ProgressBar bar;
    private String lastLine = "";

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void report(String step, int done, int total) {
        if (total < FEWEST_COMPONENTS) {
            return;
        }
        if (terminal.interactive()) {
            if (bar == null) {
                bar = open(step, total);
            }
            bar.stepTo(done);
            if (done == total) {
                close();
            }
            return;
        }
        long quarter = (long) LINES_A_STEP * done / total;
        if (quarter > 0 && !lastLine.equals(step + quarter)) {
            lastLine = step + quarter;
            terminal.warn(step + ": " + done + " of " + total + " components");
        }
    }

    private ProgressBar open(String step, int total) {
        return new ProgressBarBuilder()
                .setTaskName(String.format(Locale.ROOT, "%-9s", step))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> terminal.err().append('\r').append(line).flush(), WIDTH))
                .build();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.warn("");
        }
    }
}
