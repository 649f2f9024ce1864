package andal.ingest;

import andal.ingest.SideTable.Line;
import andal.ingest.cell.CellReader;
import andal.ingest.cell.Conventions;
import andal.ingest.cell.DurationText;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.Span;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.UseText;
import andal.ingest.header.Heading;
import andal.ingest.vocabulary.Words;
import andal.plant.ComponentEntry;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Reads the component register: machine, component and any component setting as columns. */
final class RegisterReader {
    private static final Map<String, String> KEYS = Arrays.stream(ComponentSetting.values())
            .collect(Collectors.toMap(setting -> Words.squash(setting.key()), Keyed::key));
    private static final LevenshteinDistance NEAR_MISS = new LevenshteinDistance(2);

    private RegisterReader() {}

    static List<ComponentEntry> read(JobSettings job, SourceFile file, Conventions borrowed) {
        SideTable table = SideTable.open(job, file, RegisterReader::setting);
        // Other columns are the user's own notes, but a misspelt setting must not be passed over in silence.
        for (String title : table.unknownTitles()) {
            KEYS.forEach((squashed, key) -> {
                if (squashed.length() > 5
                        && !table.has(key)
                        && NEAR_MISS.apply(Heading.of(title).whole(), squashed) >= 0) {
                    throw table.headerMistake(
                            "the column \"" + title + "\" is no setting. Did you mean \"" + key + "\"?");
                }
            });
        }
        List<Line> lines = table.lines();
        return CellReader.read(
                        file.fileName(),
                        Conventions.of(job.input()),
                        borrowed,
                        cells -> lines.stream()
                                .map(line -> entry(job, line, cells))
                                .filter(entry -> !entry.settings().values().isEmpty())
                                .toList())
                .settledContent();
    }

    private static @Nullable String setting(Heading heading) {
        return Stream.of(
                        heading.whole(),
                        heading.bare(),
                        heading.bare() + "hours",
                        heading.bare() + "hour",
                        heading.bare() + "days")
                .map(KEYS::get)
                .filter(Objects::nonNull)
                .filter(key -> heading.unit() != null
                        || heading.use() != null
                        || Words.squash(key).equals(heading.bare())
                        || Words.squash(key).equals(heading.whole()))
                .findFirst()
                .orElse(null);
    }

    private static ComponentEntry entry(JobSettings job, Line line, CellReader cells) {
        Map<ComponentSetting, Object> values = new EnumMap<>(ComponentSetting.class);
        for (ComponentSetting setting : ComponentSetting.values()) {
            if (!line.text(setting.key()).isEmpty()) {
                values.put(setting, value(job, setting, line, cells));
            }
        }
        String machine = SideTable.name(line, "machine");
        String component = SideTable.name(line, "component");
        if (machine.isEmpty() && component.isEmpty() && !values.isEmpty()) {
            throw line.mustBe("machine", "given, or the component");
        }
        return new ComponentEntry(
                machine.isEmpty() ? null : machine,
                component.isEmpty() ? null : component,
                new ComponentSettings(values),
                line.source());
    }

    private static Object value(JobSettings job, ComponentSetting setting, Line line, CellReader cells) {
        String key = setting.key();
        String text = line.text(key);
        return switch (setting.kind()) {
            case TEXT -> text;
            case DATE ->
                Optional.ofNullable(cells.date(text, line.source()))
                        .map(Stamp::date)
                        .orElseThrow(() -> line.mustBe(key, "a date such as 2024-01-31"));
            case CHOICE ->
                setting.choices().stream()
                        .filter(choice -> Words.squash(choice.key()).equals(Words.squash(text)))
                        .findFirst()
                        .orElseThrow(() -> line.mustBe(
                                key,
                                "one of "
                                        + setting.choices().stream()
                                                .map(Keyed::key)
                                                .collect(Collectors.joining(", "))));
            case NON_NEGATIVE, POSITIVE, PROBABILITY -> {
                Double number = number(job, setting, line, cells);
                String objection = number == null ? "a number" : setting.objectionTo(number);
                if (objection != null) {
                    throw line.mustBe(key, objection);
                }
                yield Objects.requireNonNull(number);
            }
        };
    }

    private static @Nullable Double number(JobSettings job, ComponentSetting setting, Line line, CellReader cells) {
        String key = setting.key();
        String text = line.text(key);
        Function<String, @Nullable Double> plain =
                digits -> cells.number(key, digits, line.isExact(key), line.source());
        if (setting.kind() == ComponentSetting.Kind.PROBABILITY && text.endsWith("%")) {
            Double percent = plain.apply(text.replace("%", "").strip());
            return percent == null ? null : percent / 100;
        }
        Heading heading = line.heading(key);
        if (setting == ComponentSetting.EXISTING_INTERVAL) {
            if (!heading.agreesWith(job.timeUnit())) {
                throw line.table()
                        .headerMistake("the unit of " + key + " is not the job's time-unit, "
                                + job.timeUnit().key() + ".");
            }
            if (!job.timeUnit().isTime()) {
                return UseText.amount(text, job.timeUnit(), plain);
            }
        }
        Span wanted = switch (setting) {
            case PREVENTIVE_HOURS, FAILURE_HOURS, INSPECTION_HOURS -> Span.HOURS;
            case LEAD_TIME_DAYS -> Span.DAYS;
            case EXISTING_INTERVAL -> Span.of(job.timeUnit());
            default -> null;
        };
        if (wanted == null) {
            return key.contains("cost") ? MoneyText.amount(text, heading.multiple(), plain) : plain.apply(text);
        }
        String spelledOut = heading.picture().spelledOut(text);
        Double hours = DurationText.hours(spelledOut, plain);
        Double amount = hours == null && !spelledOut.contains(":") ? plain.apply(text) : hours;
        Span unit = hours == null ? Objects.requireNonNullElse(heading.unit(), wanted) : Span.HOURS;
        return amount == null ? null : unit.convert(amount, wanted);
    }
}
