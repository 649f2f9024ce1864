package andal.ingest.parts;

import static org.assertj.core.api.Assertions.assertThat;

import andal.benchmark.BottlingPlant;
import andal.benchmark.BottlingPlant.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are the generator's own truth. */
class BottlingPlantTest {
    private static final Path SAMPLE = Path.of("input/bottling-plant");

    @Test
    void theSampleIsWhatItsGeneratorWrites(@TempDir Path folder) throws IOException {
        BottlingPlant.write(folder);
        for (int year = 2022; year <= 2026; year++) {
            String name = "work-orders-" + year + ".csv";
            assertThat(SAMPLE.resolve(name)).hasSameTextualContentAs(folder.resolve(name));
        }
    }

    @Test
    void itsTableSendsEveryOrderToItsPartAndKnowsWhichRenew() throws IOException {
        PartRules rules = PartRules.read("parts.csv", Files.readAllBytes(SAMPLE.resolve("parts.csv")), null);
        List<Order> orders = BottlingPlant.orders();
        assertThat(orders).hasSizeGreaterThan(1000);
        assertThat(orders.stream().filter(order -> !isReadRight(order, rules.match(order.machine(), order.text()))))
                .isEmpty();
    }

    private static boolean isReadRight(Order order, PartMatch match) {
        boolean failure = List.of("EM", "CM").contains(order.type());
        return Objects.toString(match.component(), "").equals(order.component())
                && (order.component().isEmpty() || match.renews(failure) == order.renews());
    }
}
