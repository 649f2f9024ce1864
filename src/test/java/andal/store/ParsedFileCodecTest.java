package andal.store;

import static org.assertj.core.api.Assertions.assertThat;

import andal.ingest.ParsedFile;
import andal.ingest.cell.Conventions;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.SourceRow;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ParsedFileCodecTest {
    private static final long TWO_CENTURIES = 6_300_000_000_000L;

    @Property(seed = "1", tries = 100)
    void everyFieldComesBackWhicheverOthersAreEmpty(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Event> events =
                Stream.generate(() -> event(random)).limit(random.nextInt(200)).toList();
        ParsedFile file = new ParsedFile(
                events,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                Conventions.UNKNOWN,
                Conventions.UNKNOWN);

        assertThat(ParsedFileCodec.decode(ParsedFileCodec.encode(file))).isEqualTo(file);
    }

    private static Event event(SplittableRandom random) {
        Instant start = Instant.ofEpochMilli(random.nextLong(-TWO_CENTURIES, TWO_CENTURIES));
        return new Event(
                text(random),
                text(random),
                EventType.values()[random.nextInt(EventType.values().length)],
                start,
                random.nextBoolean() ? null : start.plusMillis(random.nextLong(TWO_CENTURIES)),
                figure(random),
                figure(random),
                figure(random),
                figure(random),
                text(random),
                new SourceRow("log.xlsx[" + random.nextInt(3) + "]", random.nextInt(1_500_000)),
                text(random),
                text(random),
                random.nextBoolean(),
                random.nextBoolean(),
                text(random),
                null,
                random.nextInt());
    }

    private static String text(SplittableRandom random) {
        return random.nextInt(3) > 0 ? null : "Kühler " + random.nextInt(500);
    }

    private static Double figure(SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> Double.valueOf(random.nextInt(-3, 4));
            case 1 -> Double.valueOf(1e9 * random.nextGaussian());
            default -> null;
        };
    }
}
