package andal.cli;

import andal.archive.Archive;
import andal.archive.ArchiveFinder;
import andal.job.CronSchedule;
import andal.job.JobReader;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import andal.store.JobFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Fires each job at its times, in its own time zone, and makes up the months that it missed. */
final class Scheduler {
    /** Holds when the job was first scheduled, since a month can be missed before there is any archive. */
    private static final String SINCE = "scheduled-since";

    private final Terminal terminal;
    private final OutputOption output;
    private final BiConsumer<Path, YearMonth> runner;
    private final BooleanSupplier stopping;
    private final List<Slot> slots = new ArrayList<>();

    /** A job, and when it next fires; null before its first look for missed months. */
    private record Slot(JobSettings job, @Nullable Instant next) {}

    Scheduler(Terminal terminal, OutputOption output, BiConsumer<Path, YearMonth> runner, BooleanSupplier stopping) {
        this.terminal = terminal;
        this.output = output;
        this.runner = runner;
        this.stopping = stopping;
    }

    void add(JobSettings job) {
        slots.add(new Slot(job, null));
    }

    /** Runs whatever is due, and returns when the next job is. */
    Instant fireDue() {
        slots.replaceAll(slot ->
                slot.next() == null || !slot.next().isAfter(terminal.clock().instant()) ? fire(slot) : slot);
        return slots.stream()
                .map(Slot::next)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Slot fire(Slot slot) {
        Instant now = terminal.clock().instant();
        JobSettings job = reread(slot.job());
        Set<YearMonth> periods = new TreeSet<>();
        try {
            periods.addAll(missed(job, now));
        } catch (IOException | RuntimeException fault) {
            Failure.of(fault, null).report(terminal);
        }
        if (slot.next() != null) {
            periods.add(period(job, YearMonth.from(slot.next().atZone(job.timeZone()))));
        }
        periods.stream()
                .takeWhile(period -> !stopping.getAsBoolean())
                .forEach(period -> runner.accept(job.file(), period));
        ZonedDateTime next = cron(job)
                .next(terminal.clock().instant().atZone(job.timeZone()))
                .orElseThrow();
        terminal.say(job.name() + ": next run at " + next.toOffsetDateTime());
        return new Slot(job, next.toInstant());
    }

    /** An edit takes effect at the next firing. A broken file keeps its old times, and the run reports what is wrong. */
    private static JobSettings reread(JobSettings job) {
        try {
            JobSettings edited = JobReader.settings(job.file());
            return edited.schedule() == null ? job : edited;
        } catch (BadInputException broken) {
            return job;
        }
    }

    /** The periods of the firings since the last archive, or since the job was first scheduled. */
    private Set<YearMonth> missed(JobSettings job, Instant now) throws IOException {
        JobFolders folders = output.of(job);
        Path marker = Files.createDirectories(folders.state()).resolve(SINCE);
        if (!Files.exists(marker) || Files.size(marker) == 0) {
            Files.writeString(marker, now.toString());
        }
        Optional<YearMonth> archived = lastReported(job, folders, now);
        ZonedDateTime from = archived.isPresent()
                ? lastMoment(job, archived.get().plusMonths(1))
                : Instant.parse(Files.readString(marker).strip()).atZone(job.timeZone());
        CronSchedule cron = cron(job);
        Set<YearMonth> periods = new TreeSet<>();
        for (Optional<ZonedDateTime> firing = cron.next(from);
                firing.isPresent() && !firing.get().toInstant().isAfter(now);
                firing = cron.next(lastMoment(job, YearMonth.from(firing.get())))) {
            periods.add(period(job, YearMonth.from(firing.get())));
        }
        periods.removeIf(period -> archived.isPresent() && !period.isAfter(archived.get()));
        return periods;
    }

    /** A report that was made before its month ended, as a preview or by a slip of the finger, does not settle that month. */
    private static Optional<YearMonth> lastReported(JobSettings job, JobFolders folders, Instant now)
            throws IOException {
        for (YearMonth period : new TreeSet<>(ArchiveFinder.periods(folders.archives())).descendingSet()) {
            Instant end = job.observationEnd(period);
            for (Path archive : ArchiveFinder.below(folders.archive(period, 1).resolveSibling(""))) {
                Instant made = Archive.at(archive)
                        .map(found -> found.manifest().runTime())
                        .orElse(now);
                if (!made.isBefore(end) && !period.isAfter(YearMonth.from(now.atZone(job.timeZone())))) {
                    return Optional.of(period);
                }
            }
        }
        return Optional.empty();
    }

    /** A firing reports the month before it, and none after a closed study's end. */
    private static YearMonth period(JobSettings job, YearMonth firedIn) {
        LocalDate end = job.observation().end();
        YearMonth before = firedIn.minusMonths(1);
        return end != null && YearMonth.from(end).isBefore(before) ? YearMonth.from(end) : before;
    }

    private static ZonedDateTime lastMoment(JobSettings job, YearMonth month) {
        return month.plusMonths(1).atDay(1).atStartOfDay(job.timeZone()).minusSeconds(1);
    }

    private static CronSchedule cron(JobSettings job) {
        return new CronSchedule(Objects.requireNonNull(job.schedule()));
    }
}
