package andal.store;

import andal.ingest.ParsedFile;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.SourceRow;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compact form of a parsed file, so that an unchanged one is never parsed again. It is a cache and no stored format. */
final class ParsedFileCodec {
    private static final int EVENT_BYTES = 4 * Integer.BYTES + 2 * Long.BYTES + 4 * Double.BYTES + Integer.BYTES + 1;
    private static final long NO_END = Long.MIN_VALUE;

    /** All but the events, which are the bulk and follow in binary. */
    record Head(ParsedFile rest, List<String> strings, int events) {}

    private ParsedFileCodec() {}

    static byte[] encode(ParsedFile file) {
        Map<String, Integer> strings = new LinkedHashMap<>();
        ByteBuffer events = ByteBuffer.allocate(file.events().size() * EVENT_BYTES);
        for (Event event : file.events()) {
            for (String text : Arrays.asList(
                    event.machine(),
                    event.component(),
                    event.id(),
                    event.source().file())) {
                events.putInt(text == null ? -1 : strings.computeIfAbsent(text, key -> strings.size()));
            }
            events.putInt(event.source().row())
                    .put((byte) event.type().ordinal())
                    .putLong(event.start().toEpochMilli())
                    .putLong(event.end() == null ? NO_END : event.end().toEpochMilli());
            for (Double number :
                    Arrays.asList(event.downtimeHours(), event.repairHours(), event.cost(), event.meter())) {
                events.putDouble(number == null ? Double.NaN : number);
            }
        }
        byte[] head = Json.mapper()
                .writeValueAsBytes(new Head(
                        file.withEvents(List.of()),
                        List.copyOf(strings.keySet()),
                        file.events().size()));
        return Gzip.pack(ByteBuffer.allocate(Integer.BYTES + head.length + events.capacity())
                .putInt(head.length)
                .put(head)
                .put(events.array())
                .array());
    }

    static ParsedFile decode(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(Gzip.unpack(packed));
        int length = in.getInt();
        Head head = Json.mapper().readValue(in.array(), Integer.BYTES, length, Head.class);
        in.position(Integer.BYTES + length);
        EventType[] types = EventType.values();
        List<Event> events = new ArrayList<>(head.events());
        for (int i = 0; i < head.events(); i++) {
            String machine = text(in, head);
            String component = text(in, head);
            String id = text(in, head);
            SourceRow source = new SourceRow(Objects.requireNonNull(text(in, head)), in.getInt());
            EventType type = types[in.get()];
            Instant start = Instant.ofEpochMilli(in.getLong());
            long end = in.getLong();
            events.add(new Event(
                    machine,
                    component,
                    type,
                    start,
                    end == NO_END ? null : Instant.ofEpochMilli(end),
                    number(in),
                    number(in),
                    number(in),
                    number(in),
                    id,
                    source));
        }
        return head.rest().withEvents(events);
    }

    private static @Nullable String text(ByteBuffer in, Head head) {
        int index = in.getInt();
        return index < 0 ? null : head.strings().get(index);
    }

    private static @Nullable Double number(ByteBuffer in) {
        double value = in.getDouble();
        return Double.isNaN(value) ? null : value;
    }
}
