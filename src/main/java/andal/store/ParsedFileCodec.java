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
    private static final int USUAL_EVENT_BYTES = 24;

    /** An event's flags. Most logs leave most fields empty, and those take no room. */
    private static final int DATE_ONLY = 1;

    private static final int COMPONENT_GIVEN = 2;
    private static final int HAS_END = 4;
    private static final int HAS_DOWNTIME = 8;
    private static final int HAS_FIGURES = 16;
    private static final int HAS_TEXTS = 32;

    /** All but the events, which are the bulk and follow in binary. */
    record Head(ParsedFile rest, List<String> strings, int events) {}

    private ParsedFileCodec() {}

    static byte[] encode(ParsedFile file) {
        Writer events = new Writer(file.events().size());
        file.events().forEach(events::put);
        byte[] body = events.out.written();
        byte[] head = Json.mapper()
                .writeValueAsBytes(new Head(
                        file.withEvents(List.of()),
                        List.copyOf(events.strings.keySet()),
                        file.events().size()));
        return ByteBuffer.allocate(Integer.BYTES + head.length + body.length)
                .putInt(head.length)
                .put(head)
                .put(body)
                .array();
    }

    static ParsedFile decode(byte[] encoded) {
        int length = ByteBuffer.wrap(encoded).getInt();
        Head head = Json.mapper().readValue(encoded, Integer.BYTES, length, Head.class);
        Reader in = new Reader(new PackedNumbers(encoded, Integer.BYTES + length), head.strings());
        List<Event> events = new ArrayList<>(head.events());
        for (int i = 0; i < head.events(); i++) {
            events.add(in.event());
        }
        return head.rest().withEvents(events);
    }

    private static final class Writer {
        private final Map<String, Integer> strings = new LinkedHashMap<>();
        private final PackedNumbers out;

        Writer(int events) {
            out = new PackedNumbers(new byte[events * USUAL_EVENT_BYTES], 0);
        }

        void put(Event event) {
            int flags = flags(event);
            out.put(flags);
            out.put(TYPES.indexOf(event.type()));
            text(event.machine());
            text(event.component());
            text(event.source().file());
            out.put(event.source().row());
            long start = event.start().toEpochMilli();
            out.put(start);
            if (event.end() != null) {
                out.put(event.end().toEpochMilli() - start);
            }
            if (event.downtimeHours() != null) {
                out.putDouble(event.downtimeHours());
            }
            if ((flags & HAS_FIGURES) != 0) {
                figure(event.repairHours());
                figure(event.cost());
                figure(event.meter());
            }
            if ((flags & HAS_TEXTS) != 0) {
                text(event.id());
                text(event.description());
                text(event.mode());
                text(event.currency());
            }
            out.put(event.otherCells());
        }

        private static int flags(Event event) {
            boolean figures = event.repairHours() != null || event.cost() != null || event.meter() != null;
            return (event.dateOnly() ? DATE_ONLY : 0)
                    | (event.componentGiven() ? COMPONENT_GIVEN : 0)
                    | (event.end() == null ? 0 : HAS_END)
                    | (event.downtimeHours() == null ? 0 : HAS_DOWNTIME)
                    | (figures ? HAS_FIGURES : 0)
                    | (hasTexts(event) ? HAS_TEXTS : 0);
        }

        private static boolean hasTexts(Event event) {
            return event.id() != null
                    || event.description() != null
                    || event.mode() != null
                    || event.currency() != null;
        }

        private void text(@Nullable String text) {
            Integer index = text == null ? Integer.valueOf(-1) : strings.get(text);
            if (index == null) {
                index = strings.size();
                strings.put(text, index);
            }
            out.put(index);
        }

        private void figure(@Nullable Double figure) {
            out.put(figure == null ? 0 : 1);
            if (figure != null) {
                out.putDouble(figure);
            }
        }
    }

    private record Reader(PackedNumbers in, List<String> strings) {
        Event event() {
            int flags = (int) in.get();
            EventType type = TYPES.get((int) in.get());
            String machine = text(true);
            String component = text(true);
            SourceRow source = new SourceRow(Objects.requireNonNull(text(true)), (int) in.get());
            long start = in.get();
            Instant end = (flags & HAS_END) == 0 ? null : Instant.ofEpochMilli(start + in.get());
            Double downtime = (flags & HAS_DOWNTIME) == 0 ? null : in.getDouble();
            boolean figures = (flags & HAS_FIGURES) != 0;
            boolean texts = (flags & HAS_TEXTS) != 0;
            // The remaining fields lie in the order of these arguments.
            return new Event(
                    machine,
                    component,
                    type,
                    Instant.ofEpochMilli(start),
                    end,
                    downtime,
                    figure(figures),
                    figure(figures),
                    figure(figures),
                    text(texts),
                    source,
                    text(texts),
                    text(texts),
                    (flags & DATE_ONLY) != 0,
                    (flags & COMPONENT_GIVEN) != 0,
                    text(texts),
                    null,
                    (int) in.get());
        }

        private @Nullable String text(boolean stored) {
            int index = stored ? (int) in.get() : -1;
            return index < 0 ? null : strings.get(index);
        }

        private @Nullable Double figure(boolean stored) {
            return stored && in.get() != 0 ? in.getDouble() : null;
        }
    }
}
