package andal.analysis.history;

import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import andal.plant.Severity;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When the log opens, for the plant and for each machine and component. */
final class Coverage {
    /** A silence before the first row is no chance if the rate after it would give it less often than this. */
    private static final double IMPLAUSIBLE = 0.001;
    /** New parts that wear out are quiet at first, so a shorter silence after an installation raises no doubt. */
    private static final Duration QUIET_YOUTH = Duration.ofDays(180);

    private final JobSettings job;
    private final Phrasebook words;
    private final Collection<Finding> findings;
    private final Instant dataEnd;
    private final Instant periodEnd;
    private final Instant firstRow;
    private final int rows;
    private final @Nullable Instant completeFrom;
    private int installedEarlier;
    private LocalDate earliestInstalled = LocalDate.MAX;

    /** The log has at least one used row. */
    Coverage(
            JobSettings job,
            LogOutline log,
            Instant dataEnd,
            Instant periodEnd,
            Phrasebook words,
            Collection<Finding> findings) {
        this.job = job;
        this.words = words;
        this.findings = findings;
        this.dataEnd = dataEnd;
        this.periodEnd = periodEnd;
        this.firstRow = log.firstUsed();
        this.rows = log.used();
        LocalDate stated = job.observation().start();
        this.completeFrom = stated == null ? failuresBegin(log) : midnight(stated);
    }

    /** A list of replacements often reaches further back than the file of failures. Null unless it plainly does. */
    private @Nullable Instant failuresBegin(LogOutline log) {
        LocalDate month = day(log.firstBesideFailures()).withDayOfMonth(1);
        if (!isLate(firstRow, midnight(month), log.failures())) {
            return null;
        }
        if (!log.keepsJobsApart()) {
            findings.add(
                    Finding.general(FindingCode.LOG_OPENING, words.say("log-opening.unsure", day(firstRow), month)));
            return null;
        }
        findings.add(Finding.general(
                FindingCode.LOG_OPENING, Severity.INFO, words.say("log-opening.failures", day(firstRow), month)));
        return midnight(month);
    }

    /** The plant's, unless the machine's rows begin so late that it must have joined the log since. */
    Instant opening(List<Event> ofMachine) {
        Instant plant = completeFrom == null ? firstRow : completeFrom;
        Instant own = Event.firstStart(ofMachine).orElseThrow();
        return job.observation().start() == null && isLate(plant, own, ofMachine.size()) ? own : plant;
    }

    /** The chance of so long a gap beside n − 1 others of any one rate is (span / (span + gap)) to the power n − 1. */
    private boolean isLate(Instant from, Instant first, int count) {
        double gap = (double) Duration.between(from, first).toSeconds();
        double span = (double) Duration.between(first, dataEnd).toSeconds();
        return gap > 0 && span > 0 && Math.pow(span / (span + gap), count - 1.0) < IMPLAUSIBLE;
    }

    synchronized Watch watch(ComponentSettings settings, Instant machineOpening) {
        LocalDate loggedFrom = (LocalDate) settings.values().get(ComponentSetting.LOGGED_FROM);
        LocalDate retired = (LocalDate) settings.values().get(ComponentSetting.RETIRED);
        Instant gone = retired == null ? Instant.MAX : midnight(retired.plusDays(1));
        boolean blindBefore = loggedFrom != null || completeFrom != null;
        LocalDate installed = settings.installed();
        if (!blindBefore
                && installed != null
                && midnight(installed).plus(QUIET_YOUTH).isBefore(firstRow)
                && isLate(midnight(installed), firstRow, rows)) {
            installedEarlier++;
            earliestInstalled = installed.isBefore(earliestInstalled) ? installed : earliestInstalled;
        }
        return new Watch(
                loggedFrom == null ? machineOpening : midnight(loggedFrom),
                blindBefore,
                gone.isBefore(dataEnd) ? gone : dataEnd,
                periodEnd,
                !gone.isAfter(periodEnd));
    }

    /** To be called once every component has its watch. */
    void reportEarlyInstallations() {
        if (installedEarlier > 0) {
            findings.add(Finding.general(
                    FindingCode.LOG_OPENING,
                    words.say(
                            "log-opening.installed",
                            words.count(installedEarlier),
                            earliestInstalled,
                            day(firstRow),
                            day(firstRow).withDayOfMonth(1))));
        }
    }

    private LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, job.timeZone());
    }

    private Instant midnight(LocalDate day) {
        return day.atStartOfDay(job.timeZone()).toInstant();
    }
}
