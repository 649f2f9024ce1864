package andal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DeltaTest {
    private static byte[] bytes(List<String> rows) {
        return String.join("\n", rows).getBytes(StandardCharsets.UTF_8);
    }

    private static String row(Random random) {
        return "Pump " + random.nextInt(9) + ",Seal," + random.nextDouble() * 1000 + ",failure,störung.csv";
    }

    @Property(tries = 200, seed = "17")
    void aTableWithRowsAddedChangedAndRemovedComesBackAndCostsOnlyThose(
            @ForAll long seed,
            @ForAll @IntRange(min = 200, max = 600) int size,
            @ForAll @IntRange(max = 30) int edits) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        while (rows.size() < size) {
            rows.add(row(random));
        }
        byte[] base = bytes(rows);
        for (int i = 0; i < edits; i++) {
            int at = random.nextInt(rows.size());
            switch (random.nextInt(3)) {
                case 0 -> rows.add(at, row(random));
                case 1 -> rows.set(at, row(random));
                default -> rows.remove(at);
            }
        }
        byte[] delta = Delta.between(base, bytes(rows));
        assertThat(Delta.apply(base, delta)).isEqualTo(bytes(rows));
        assertThat(delta.length).isLessThan(50 + edits * 60);
    }

    @Property(tries = 300, seed = "18")
    void anyBytesComeBackOrAreDeclined(
            @ForAll byte[] start, @ForAll byte[] end, @ForAll @IntRange(max = 200) int zeros) {
        byte[] base = Arrays.copyOf(start, start.length + zeros);
        byte[] file = Arrays.copyOf(base, base.length + end.length);
        System.arraycopy(end, 0, file, base.length, end.length);
        for (byte[][] pair : new byte[][][] {{base, file}, {file, base}, {end, file}}) {
            byte[] delta = Delta.between(pair[0], pair[1]);
            assertThat(delta == null ? pair[1] : Delta.apply(pair[0], delta)).isEqualTo(pair[1]);
        }
    }

    /** Written out from the form that the class describes: 7 bytes; "X", 3 from offset 4; nothing new, 3 from 7 back. */
    @Test
    void theStoredFormIsFixed() {
        byte[] base = "abcdefgh".getBytes(StandardCharsets.US_ASCII);
        assertThat(Delta.apply(base, Gzip.pack(HexFormat.of().parseHex("070158030800030d"))))
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("Xefgabc");
        assertThatThrownBy(() -> Delta.apply(base, Gzip.pack(HexFormat.of().parseHex("0701580910"))))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
