package andal.plant;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A validated job file, with defaults filled in and paths made absolute.
 *
 * @param currency null where the job names none
 */
public record JobSettings(
        Path file,
        String name,
        String title,
        Language language,
        @Nullable String currency,
        ZoneId timeZone,
        LifeUnit timeUnit,
        @Nullable String schedule,
        InputSettings input,
        ObservationSettings observation,
        AnalysisSettings analysis,
        ComponentSettings defaults,
        List<ComponentEntry> components,
        List<SystemDefinition> systems,
        @Nullable ProductionSettings production,
        @Nullable Path rcm,
        ReportSettings report,
        @Nullable MailSettings mail,
        ArchiveSettings archive) {

    public JobSettings(
            Path file,
            String name,
            String title,
            Language language,
            @Nullable String currency,
            ZoneId timeZone,
            LifeUnit timeUnit,
            @Nullable String schedule,
            InputSettings input,
            ObservationSettings observation,
            AnalysisSettings analysis,
            ComponentSettings defaults,
            List<ComponentEntry> components,
            List<SystemDefinition> systems,
            @Nullable ProductionSettings production,
            @Nullable Path rcm,
            ReportSettings report,
            @Nullable MailSettings mail) {
        this(
                file,
                name,
                title,
                language,
                currency,
                timeZone,
                timeUnit,
                schedule,
                input,
                observation,
                analysis,
                defaults,
                components,
                systems,
                production,
                rcm,
                report,
                mail,
                ArchiveSettings.DEFAULT);
    }

    public JobSettings withReport(ReportSettings other) {
        return new JobSettings(
                file,
                name,
                title,
                language,
                currency,
                timeZone,
                timeUnit,
                schedule,
                input,
                observation,
                analysis,
                defaults,
                components,
                systems,
                production,
                rcm,
                other,
                mail,
                archive);
    }

    /** The length of the operating year in the job's time unit. */
    public double operatingYear() {
        return timeUnit.fromHours(analysis.operatingHoursPerYear());
    }

    /** The first instant that the period's report does not cover: midnight after the last day observed. */
    public Instant observationEnd(YearMonth period) {
        LocalDate lastDay = period.atEndOfMonth();
        LocalDate closed = observation.end();
        if (closed != null && closed.isBefore(lastDay)) {
            lastDay = closed;
        }
        return lastDay.plusDays(1).atStartOfDay(timeZone).toInstant();
    }
}
