package andal.job;

import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.InputSettings.DurationUnit;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The section that says which files are read, and how. */
final class InputSection {
    private InputSection() {}

    static InputSettings read(Section input) {
        input.allowing(
                "files",
                "register",
                "columns",
                "types",
                "aliases",
                "date-order",
                "duration-unit",
                "decimal-mark",
                "encoding",
                "sheet",
                "max-rejected-percent");
        List<String> files =
                input.require("files").list().stream().map(Value::literal).toList();
        if (files.isEmpty() || files.stream().anyMatch(String::isBlank)) {
            throw input.require("files").mistake("names no file. List the logs, such as [logs/*.csv].");
        }
        return new InputSettings(
                files,
                input.find("register").map(Value::path).orElse(null),
                map(
                        input.section("columns").allowing(InputSettings.COLUMNS),
                        value -> value.isEmpty()
                                ? List.of()
                                : value.list().stream().map(Value::text).toList()),
                map(input.section("types"), value -> value.choice(EventType.class)),
                map(input.section("aliases"), Value::text),
                input.find("date-order")
                        .map(value -> value.choice(DateOrder.class))
                        .orElse(null),
                input.find("duration-unit")
                        .map(value -> value.choice(DurationUnit.class))
                        .orElse(null),
                input.find("decimal-mark")
                        .map(value -> value.choice(DecimalMark.class))
                        .orElse(null),
                input.find("encoding").map(InputSection::encoding).orElse(null),
                input.find("sheet").map(Value::text).orElse(null),
                input.find("max-rejected-percent")
                        .map(value -> value.number(percent -> percent >= 0 && percent <= 100, "from 0 to 100"))
                        .orElse(10.0));
    }

    static void list(InputSettings input, SettingsInForce list) {
        list.add("input.register", input.register())
                .add("input.columns", input.columns())
                .add("input.types", input.types())
                .add("input.aliases", input.aliases())
                .add("input.date-order", input.dateOrder())
                .add("input.duration-unit", input.durationUnit())
                .add("input.decimal-mark", input.decimalMark())
                .add("input.encoding", input.encoding())
                .add("input.sheet", input.sheet())
                .add("input.max-rejected-percent", input.maxRejectedPercent());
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
