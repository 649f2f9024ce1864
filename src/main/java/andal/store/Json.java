package andal.store;

import andal.plant.Keyed;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Records as JSON, in their declared order and with the same bytes on every machine. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addMixIn(Keyed.class, ByKey.class)
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new FiniteOrNull())
                    .addSerializer(double.class, new FiniteOrNull()))
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final ObjectWriter INDENTED = MAPPER.writer()
            .with(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(new SpaceALevel())
                    .withArrayIndenter(new SpaceALevel()));

    private Json() {}

    public static JsonMapper mapper() {
        return MAPPER;
    }

    /** Leaves the stream open. */
    public static void writeIndented(Object value, OutputStream out) throws IOException {
        INDENTED.writeValue(out, value);
        out.write('\n');
    }

    public static byte[] indented(Object value) {
        return (INDENTED.writeValueAsString(value) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Enums go by their keys, such as {@code run-to-failure}. */
    interface ByKey {
        @JsonValue
        String key();
    }

    /** Jackson's own would encode the spaces anew for each of millions of lines. */
    private static final class SpaceALevel implements DefaultPrettyPrinter.Indenter {
        private static final SerializedString[] USUAL =
                IntStream.range(0, 16).mapToObj(SpaceALevel::lineStart).toArray(SerializedString[]::new);

        private static SerializedString lineStart(int level) {
            return new SerializedString("\n" + " ".repeat(level));
        }

        @Override
        public void writeIndentation(JsonGenerator generator, int level) {
            generator.writeRaw(level < USUAL.length ? USUAL[level] : lineStart(level));
        }

        @Override
        public boolean isInline() {
            return false;
        }
    }

    /** JSON has no infinity. */
    private static final class FiniteOrNull extends ValueSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator generator, SerializationContext context) {
            if (Double.isFinite(value)) {
                generator.writeNumber(value.doubleValue());
            } else {
                generator.writeNull();
            }
        }
    }
}
