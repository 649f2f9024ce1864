package andal.job;

import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.InputSettings.Answers;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.InputSettings.DurationUnit;
import andal.plant.InputSettings.Elapsed;
import andal.plant.InputSettings.FileEntry;
import andal.plant.InputSettings.OrderState;
import andal.plant.Keyed;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;

/** The section that says which files are read, and how. */
final class InputSection {
    /** These may stand in the section, or in an entry of its files. */
    private static final List<String> PER_FILE =
            List.of("columns", "types", "date-order", "duration-unit", "decimal-mark", "encoding", "sheet");

    private static final List<String> FILLABLE =
            List.of("machine", "component", "start", "type", "id", "description", "mode", "status", "currency");

    private InputSection() {}

    static InputSettings read(Section input) {
        input.allowing(withPerFile(
                "files",
                "register",
                "parts",
                "aliases",
                "max-rejected-percent",
                "fill-down",
                "statuses",
                "exchange-rates",
                "elapsed",
                "undecided-types"));
        List<FileEntry> entries =
                input.require("files").list().stream().map(InputSection::entry).toList();
        if (entries.isEmpty() || entries.stream().anyMatch(entry -> entry.path().isBlank())) {
            throw input.require("files").mistake("names no file. List the logs, such as [logs/*.csv].");
        }
        FileEntry general = entry("", input);
        return new InputSettings(
                entries.stream().map(FileEntry::path).toList(),
                input.find("register").map(Value::path).orElse(null),
                general.columns(),
                general.types(),
                map(input.section("aliases"), Value::text),
                general.dateOrder(),
                general.durationUnit(),
                general.decimalMark(),
                general.encoding(),
                general.sheet(),
                input.find("max-rejected-percent")
                        .map(value -> value.number(percent -> percent >= 0 && percent <= 100, "from 0 to 100"))
                        .orElse(10.0),
                input.find("parts").map(Value::path).orElse(null),
                entries.stream()
                        .filter(entry -> !entry.equals(FileEntry.plain(entry.path())))
                        .toList(),
                new Answers(
                        input.find("fill-down").map(InputSection::fillDown).orElse(null),
                        map(input.section("statuses"), value -> value.choice(OrderState.class)),
                        map(input.section("exchange-rates"), Value::positive),
                        choice(input, "elapsed", Elapsed.class),
                        input.list("undecided-types").stream()
                                .map(Value::literal)
                                .toList()));
    }

    static void list(InputSettings input, SettingsInForce list) {
        for (FileEntry entry : input.entries()) {
            String key = "input.files: " + entry.path().replaceFirst(".*[/\\\\]", "") + ": ";
            list.add(key + "type", entry.type())
                    .add(key + "columns", entry.columns())
                    .add(key + "types", entry.types())
                    .add(key + "date-order", entry.dateOrder())
                    .add(key + "duration-unit", entry.durationUnit())
                    .add(key + "decimal-mark", entry.decimalMark())
                    .add(key + "encoding", entry.encoding())
                    .add(key + "sheet", entry.sheet());
        }
        list.add("input.register", input.register())
                .add("input.parts", input.parts())
                .add("input.columns", input.columns())
                .add("input.types", input.types())
                .add("input.undecided-types", input.answers().undecidedTypes())
                .add("input.statuses", input.answers().statuses())
                .add("input.fill-down", input.answers().fillDown())
                .add("input.elapsed", input.answers().elapsed())
                .add("input.exchange-rates", input.answers().exchangeRates())
                .add("input.aliases", input.aliases())
                .add("input.date-order", input.dateOrder())
                .add("input.duration-unit", input.durationUnit())
                .add("input.decimal-mark", input.decimalMark())
                .add("input.encoding", input.encoding())
                .add("input.sheet", input.sheet())
                .add("input.max-rejected-percent", input.maxRejectedPercent());
    }

    private static List<String> withPerFile(String... keys) {
        return Stream.concat(Stream.of(keys), PER_FILE.stream()).toList();
    }

    private static FileEntry entry(Value item) {
        if (!(item.node() instanceof MappingNode)) {
            return FileEntry.plain(item.literal());
        }
        Section entry = item.section().allowing(withPerFile("path", "file", "type"));
        return entry(entry.find("file").orElseGet(() -> entry.require("path")).literal(), entry);
    }

    private static FileEntry entry(String path, Section settings) {
        return new FileEntry(
                path,
                choice(settings, "type", EventType.class),
                map(
                        settings.section("columns").allowing(InputSettings.COLUMNS),
                        value -> value.isEmpty()
                                ? List.of()
                                : value.list().stream().map(Value::text).toList()),
                map(settings.section("types"), value -> value.choice(EventType.class)),
                choice(settings, "date-order", DateOrder.class),
                choice(settings, "duration-unit", DurationUnit.class),
                choice(settings, "decimal-mark", DecimalMark.class),
                settings.find("encoding").map(InputSection::encoding).orElse(null),
                settings.find("sheet").map(Value::text).orElse(null));
    }

    /** A list of columns, where true stands for the two names and false for none. */
    private static List<String> fillDown(Value value) {
        return value.list().stream()
                .flatMap(item -> {
                    if (FILLABLE.contains(item.literal())) {
                        return Stream.of(item.literal());
                    }
                    if (!item.literal().matches("(?i)true|yes|on|false|no|off")) {
                        throw item.mustBe("true, false or a list from " + String.join(", ", FILLABLE));
                    }
                    return item.flag() ? Stream.of("machine", "component") : Stream.<String>empty();
                })
                .toList();
    }

    private static <T extends Enum<T> & Keyed> @Nullable T choice(Section section, String key, Class<T> type) {
        return section.find(key).map(value -> value.choice(type)).orElse(null);
    }

    private static String encoding(Value value) {
        try {
            return Charset.forName(value.text()).name();
        } catch (IllegalArgumentException unknown) {
            throw value.mustBe("an encoding such as UTF-8 or windows-1250");
        }
    }

    private static <T> Map<String, T> map(Section section, Function<Value, T> reader) {
        Map<String, T> values = new TreeMap<>();
        section.entries().forEach((key, value) -> values.put(key, reader.apply(value)));
        return Collections.unmodifiableMap(values);
    }
}
