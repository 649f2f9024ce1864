package andal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.PlantRecords;
import andal.plant.SourceRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two logs that differ must never share a fingerprint, or the second would get no report. */
class FingerprintTest {
    private static final Instant START = Instant.parse("2024-03-01T08:00:00Z");
    private static final int OPTIONAL_FIELDS = 7;

    @Test
    void theSameValueCountsDifferentlyInEveryField() {
        assertThat(IntStream.range(0, 1 << OPTIONAL_FIELDS).mapToObj(given -> of(List.of(event(given, 1)))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aChangeShowsWhereverInALongLogItLies() {
        int rows = 400;
        assertThat(IntStream.range(0, rows).mapToObj(changed -> {
                    List<Event> log = new ArrayList<>(Collections.nCopies(rows, event(0b1111111, 1)));
                    log.set(changed, event(0b1111011, 1));
                    return of(log);
                }))
                .doesNotHaveDuplicates();
    }

    @Test
    void theRowThatAnEventCameInDoesNotCount() {
        assertThat(of(List.of(event(0b11, 2)))).isEqualTo(of(List.of(event(0b11, 900))));
    }

    /** Each bit says whether a field is given. */
    private static Event event(int given, int row) {
        Instant end = START.plusSeconds(60);
        double figure = end.toEpochMilli();
        return new Event(
                "Pump",
                "Seal",
                EventType.FAILURE,
                START,
                ifGiven(given, 0, end),
                ifGiven(given, 1, figure),
                ifGiven(given, 2, figure),
                ifGiven(given, 3, figure),
                ifGiven(given, 4, figure),
                null,
                new SourceRow("log.csv", row),
                null,
                ifGiven(given, 5, "word"),
                false,
                true,
                ifGiven(given, 6, "word"),
                null,
                0);
    }

    private static <T> T ifGiven(int given, int field, T value) {
        return (given >> field & 1) == 1 ? value : null;
    }

    private static String of(List<Event> events) {
        PlantRecords records =
                new PlantRecords(events, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
        return Fingerprint.of(records, Map.of(), Map.of()).data();
    }
}
