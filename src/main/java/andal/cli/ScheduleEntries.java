package andal.cli;

import andal.job.CronSchedule;
import andal.plant.BadInputException;
import andal.plant.JobSettings;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Entries for the system's own scheduler, with absolute paths, since it starts in another folder and with next to no environment. */
record ScheduleEntries(Path output, boolean noMail, Map<String, String> environment) {
    private static final Pattern PLAIN = Pattern.compile("[\\w./=:+-]+");

    /** They may hold the heap's size or a trust store, without which the scheduled run would fail. */
    private static final List<String> JAVA_OPTIONS = List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS");

    /** The schedulers that entries can be printed for. */
    enum Kind {
        CRON,
        SYSTEMD
    }

    String text(Kind kind, List<JobSettings> jobs) {
        return jobs.stream()
                .map(job -> kind == Kind.CRON ? cron(job) : systemd(job))
                .collect(Collectors.joining("\n\n"));
    }

    private String cron(JobSettings job) {
        String command = command(job).stream()
                .map(word -> PLAIN.matcher(word).matches()
                        ? word
                        : "'" + word.replace("'", "'\\''").replace("%", "'\\%'") + "'")
                .collect(Collectors.joining(" "));
        return "# " + job.name()
                + ". Debian's and Ubuntu's cron ignore CRON_TZ and use the machine's time zone.\nCRON_TZ=" + zone(job)
                + "\n" + job.schedule() + " " + command;
    }

    private String systemd(JobSettings job) {
        String unit = "andal-" + job.name().replaceAll("[^A-Za-z0-9._-]", "_");
        String command = command(job).stream()
                .map(word -> PLAIN.matcher(word).matches()
                        ? word
                        : "\""
                                + word.replace("\\", "\\\\")
                                        .replace("\"", "\\\"")
                                        .replace("%", "%%")
                                        .replace("$", "$$") + "\"")
                .collect(Collectors.joining(" "));
        String times = new CronSchedule(Objects.requireNonNull(job.schedule()))
                .onCalendar().stream()
                        .map(time -> "OnCalendar=" + time + " " + zone(job))
                        .collect(Collectors.joining("\n"));
        return """
            # /etc/systemd/system/%1$s.service
            [Unit]
            Description=Andal report %2$s
            Wants=network-online.target
            After=network-online.target

            [Service]
            Type=oneshot
            User=%3$s
            EnvironmentFile=-/etc/andal/mail.env
            ExecStart=%4$s

            # /etc/systemd/system/%1$s.timer
            # Then: systemctl daemon-reload && systemctl enable --now %1$s.timer
            [Unit]
            Description=Andal report %2$s

            [Timer]
            %5$s
            Persistent=true

            [Install]
            WantedBy=timers.target""".formatted(unit, job.name(), System.getProperty("user.name"), command, times);
    }

    /** Both schedulers want a named zone, and the names of fixed offsets have their sign reversed. */
    private static String zone(JobSettings job) {
        if (!(job.timeZone().normalized() instanceof ZoneOffset offset)
                || job.timeZone().getId().contains("/")) {
            return job.timeZone().getId();
        }
        if (offset.getTotalSeconds() % 3600 != 0) {
            throw new BadInputException(
                    job.file() + ": cron and systemd need a named time-zone, such as Asia/Kolkata.");
        }
        return offset.getTotalSeconds() == 0
                ? "UTC"
                : String.format(Locale.ROOT, "Etc/GMT%+d", -offset.getTotalSeconds() / 3600);
    }

    private List<String> command(JobSettings job) {
        return Stream.of(
                        Stream.of("/usr/bin/env", "JAVA_HOME=" + System.getProperty("java.home")),
                        JAVA_OPTIONS.stream()
                                .filter(name ->
                                        !environment.getOrDefault(name, "").isBlank())
                                .map(name -> name + "="
                                        + environment
                                                .getOrDefault(name, "")
                                                .strip()
                                                .replaceAll("\\R", " ")),
                        Stream.of(
                                System.getProperty("andal.launcher", "andal"),
                                "run",
                                job.file().toAbsolutePath().normalize().toString(),
                                "--output",
                                output.toAbsolutePath().normalize().toString(),
                                "--quiet"),
                        noMail ? Stream.of("--no-mail") : Stream.<String>empty())
                .flatMap(words -> words)
                .toList();
    }
}
