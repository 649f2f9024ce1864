package andal.job;

import andal.plant.ComponentEntry;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import andal.plant.ProductionSettings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the settings that shape a report, defaults included, by their keys in the job file. It names no folder. */
public final class SettingsInForce {
    private final Map<String, String> listed = new LinkedHashMap<>();

    private SettingsInForce() {}

    public static Map<String, String> of(JobSettings job) {
        SettingsInForce list = new SettingsInForce();
        list.add("name", job.name())
                .add("title", job.title())
                .add("language", job.language())
                .add("currency", job.currency())
                .add("time-zone", job.timeZone())
                .add("time-unit", job.timeUnit());
        InputSection.list(job.input(), list);
        ObservationSection.list(job.observation(), list);
        AnalysisSection.list(job.analysis(), list);
        list.add("defaults", job.defaults().values());
        for (ComponentEntry entry : job.components()) {
            list.add(
                    "components: " + Objects.requireNonNullElse(entry.machine(), "*") + " / "
                            + Objects.requireNonNullElse(entry.component(), "*"),
                    entry.settings().values());
        }
        job.systems()
                .forEach(system -> list.add(
                        "systems: " + system.name(),
                        "at-least " + system.required() + " of " + text(system.members())));
        ProductionSettings production = job.production();
        if (production != null) {
            list.add("production.system", production.system())
                    .add("production.rate-per-hour", production.ratePerHour())
                    .add("production.unit", production.unit())
                    .add("production.hours-per-year", production.hoursPerYear());
        }
        list.add("rcm", job.rcm());
        ReportSection.list(job.report(), list);
        return Collections.unmodifiableMap(list.listed);
    }

    /** A value as the job file would spell it. */
    public static String text(Object value) {
        if (value instanceof Keyed keyed) {
            return keyed.key();
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number)
                    .round(new MathContext(15))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value instanceof Path path) {
            return String.valueOf(path.getFileName());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(SettingsInForce::text).collect(Collectors.joining(", "));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
                    .collect(Collectors.joining("; "));
        }
        return value.toString();
    }

    SettingsInForce add(String key, @Nullable Object value) {
        if (value != null && !text(value).isEmpty()) {
            listed.merge(key, text(value), (earlier, later) -> earlier + "; " + later);
        }
        return this;
    }
}
