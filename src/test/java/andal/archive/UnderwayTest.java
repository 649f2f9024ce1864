package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class UnderwayTest {
    @Test
    void theFirstFaultIsThrownOnlyWhenNothingIsWritingAnyMore() {
        AtomicBoolean written = new AtomicBoolean();
        Underway writing = new Underway(CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
        writing.begin(() -> {
            throw new IOException("No space left on device");
        });
        writing.begin(() -> {
            throw new IllegalStateException("later");
        });
        writing.begin(() -> {
            CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS))
                    .join();
            written.set(true);
        });
        assertThatThrownBy(writing::close).isInstanceOf(IOException.class).hasMessage("No space left on device");
        assertThat(written).isTrue();
    }
}
