package andal.ingest.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The free text of a log's rows, each distinct one held once. */
public final class LogTexts {
    /** So many distinct texts show every frequent phrase of a log. */
    private static final int MOST_STUDIED = 30_000;

    private final Map<String, Map<String, Integer>> byMachine = new HashMap<>();
    private int rows;

    record Text(String machine, String text, int rows) {}

    /** The machine is empty where the log names none. */
    public void add(String machine, String text) {
        add(machine, text, 1);
    }

    void add(String machine, String text, int count) {
        byMachine.computeIfAbsent(machine, any -> new HashMap<>()).merge(text, count, Integer::sum);
        rows += count;
    }

    public int rows() {
        return rows;
    }

    /** In no order. */
    List<Text> all() {
        List<Text> all = new ArrayList<>();
        byMachine.forEach((machine, texts) -> texts.forEach((text, count) -> all.add(new Text(machine, text, count))));
        return all;
    }

    /** All of a small log, and of a large one a sample that does not depend on the order of its rows. */
    List<Text> studied() {
        List<Text> all = all();
        int oneIn = 1 + all.size() / MOST_STUDIED;
        return all.stream()
                .filter(each -> Math.floorMod(
                                spread(each.text().hashCode() + each.machine().hashCode()), oneIn)
                        < each.rows())
                .map(each -> new Text(each.machine(), each.text(), Math.max(1, each.rows() / oneIn)))
                .sorted(Comparator.comparing(Text::text).thenComparing(Text::machine))
                .toList();
    }

    private static int spread(int hash) {
        return (hash * 0x9E3779B9) >>> 8;
    }
}
