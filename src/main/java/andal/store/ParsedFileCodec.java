package andal.store;

import andal.ingest.ParsedFile;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.SourceRow;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compact form of a parsed file, so that an unchanged one is never parsed again. It is a cache and no stored format. */
final class ParsedFileCodec {
    private static final List<EventType> TYPES = List.of(EventType.values());
    private static final int MOST_EVENT_BYTES = 9 * Integer.BYTES + 2 + Long.BYTES + 5 * (1 + Double.BYTES);

    private static final int DATE_ONLY = 1;
    private static final int COMPONENT_GIVEN = 2;

    /** All but the events, which are the bulk and follow in binary. */
    record Head(ParsedFile rest, List<String> strings, int events) {}

    private ParsedFileCodec() {}

    static byte[] encode(ParsedFile file) {
        Map<String, Integer> strings = new LinkedHashMap<>();
        ByteBuffer out = ByteBuffer.allocate(file.events().size() * MOST_EVENT_BYTES);
        for (Event event : file.events()) {
            out.putInt(index(event.machine(), strings))
                    .putInt(index(event.component(), strings))
                    .putInt(index(event.id(), strings))
                    .putInt(index(event.source().file(), strings))
                    .putInt(event.source().row())
                    .put((byte) TYPES.indexOf(event.type()))
                    .putLong(event.start().toEpochMilli());
            put(out, event.end() == null ? null : (double) event.end().toEpochMilli());
            put(out, event.downtimeHours());
            put(out, event.repairHours());
            put(out, event.cost());
            put(out, event.meter());
            out.putInt(index(event.description(), strings))
                    .putInt(index(event.mode(), strings))
                    .put((byte) ((event.dateOnly() ? DATE_ONLY : 0) | (event.componentGiven() ? COMPONENT_GIVEN : 0)))
                    .putInt(index(event.currency(), strings))
                    .putInt(event.otherCells());
        }
        byte[] head = Json.mapper()
                .writeValueAsBytes(new Head(
                        file.withEvents(List.of()),
                        List.copyOf(strings.keySet()),
                        file.events().size()));
        return ByteBuffer.allocate(Integer.BYTES + head.length + out.position())
                .putInt(head.length)
                .put(head)
                .put(out.flip())
                .array();
    }

    static ParsedFile decode(byte[] encoded) {
        ByteBuffer in = ByteBuffer.wrap(encoded);
        int length = in.getInt();
        Head head = Json.mapper().readValue(encoded, Integer.BYTES, length, Head.class);
        in.position(Integer.BYTES + length);

        List<Event> events = new ArrayList<>(head.events());
        for (int i = 0; i < head.events(); i++) {
            String machine = text(in, head);
            String component = text(in, head);
            String id = text(in, head);
            SourceRow source = new SourceRow(Objects.requireNonNull(text(in, head)), in.getInt());
            EventType type = TYPES.get(in.get());
            Instant start = Instant.ofEpochMilli(in.getLong());
            Double end = number(in);
            Double downtime = number(in);
            Double repair = number(in);
            Double cost = number(in);
            Double meter = number(in);
            String description = text(in, head);
            String mode = text(in, head);
            byte flags = in.get();
            events.add(new Event(
                    machine,
                    component,
                    type,
                    start,
                    end == null ? null : Instant.ofEpochMilli(end.longValue()),
                    downtime,
                    repair,
                    cost,
                    meter,
                    id,
                    source,
                    description,
                    mode,
                    (flags & DATE_ONLY) != 0,
                    (flags & COMPONENT_GIVEN) != 0,
                    text(in, head),
                    null,
                    in.getInt()));
        }
        return head.rest().withEvents(events);
    }

    private static int index(@Nullable String text, Map<String, Integer> strings) {
        if (text == null) {
            return -1;
        }
        Integer known = strings.putIfAbsent(text, strings.size());
        return known == null ? strings.size() - 1 : known;
    }

    private static void put(ByteBuffer out, @Nullable Double value) {
        out.put((byte) (value == null ? 0 : 1));
        if (value != null) {
            out.putDouble(value);
        }
    }

    private static @Nullable String text(ByteBuffer in, Head head) {
        int index = in.getInt();
        return index < 0 ? null : head.strings().get(index);
    }

    private static @Nullable Double number(ByteBuffer in) {
        return in.get() == 0 ? null : in.getDouble();
    }
}
