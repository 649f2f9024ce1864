package andal.job;

import andal.plant.AnalysisSettings;
import andal.plant.ComponentEntry;
import andal.plant.InputSettings;
import andal.plant.JobSettings;
import andal.plant.Keyed;
import andal.plant.ProductionSettings;
import andal.plant.ReportSettings;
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
        InputSettings input = job.input();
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
        list.add("observation.end", job.observation().end())
                .add("observation.clock", job.observation().clock())
                .add("observation.hours-per-week", job.observation().hoursPerWeek());
        AnalysisSettings analysis = job.analysis();
        list.add("analysis.mission-time", analysis.missionTime())
                .add("analysis.operating-hours-per-year", analysis.operatingHoursPerYear())
                .add("analysis.selection", analysis.selection())
                .add("analysis.distributions", analysis.distributions())
                .add("analysis.significance", analysis.significance())
                .add("analysis.min-failures", analysis.minFailures())
                .add("analysis.min-chance-of-saving", analysis.minChanceOfSaving())
                .add("analysis.worksheet-check", analysis.worksheetCheck())
                .add("analysis.allowed-unavailability", analysis.allowedUnavailability());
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
        ReportSettings report = job.report();
        list.add("rcm", job.rcm())
                .add("report.detail-components", report.detailComponents())
                .add("report.paper", report.paper())
                .add("report.logo", report.logo())
                .add("report.fonts", report.fonts())
                .add("report.note", report.note());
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

    private SettingsInForce add(String key, @Nullable Object value) {
        if (value != null && !text(value).isEmpty()) {
            listed.merge(key, text(value), (earlier, later) -> earlier + "; " + later);
        }
        return this;
    }
}
