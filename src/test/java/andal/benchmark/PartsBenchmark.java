package andal.benchmark;

import andal.benchmark.BottlingPlant.Order;
import andal.ingest.parts.LogTexts;
import andal.ingest.parts.PartDraft;
import andal.ingest.parts.PartRules;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Times matching and drafting on a million of the bottling plant's texts, each made distinct by an order number. */
public final class PartsBenchmark {
    private static final int ROWS = 1_000_000;

    private PartsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        PartRules rules =
                PartRules.read("parts.csv", Files.readAllBytes(Path.of("input/bottling-plant/parts.csv")), null);
        time("match", () -> eachRow(rules::match));
        LogTexts texts = new LogTexts();
        eachRow(texts::add);
        time("draft", () -> System.out.println(PartDraft.of(texts).parts() + " parts"));
    }

    private static void eachRow(BiConsumer<String, String> machineAndText) {
        List<Order> orders = BottlingPlant.orders();
        IntStream.range(0, ROWS).forEach(row -> {
            Order order = orders.get(row % orders.size());
            machineAndText.accept(order.machine(), order.text() + " WO" + row);
        });
    }

    private static void time(String name, Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        System.out.printf(
                "%s: %.1f s of CPU%n",
                name, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    }
}
