package andal.cli;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.cli.JobDraft.Part;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.plant.BadInputException;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.JobSettings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the logs as a run of the draft would, and turns whatever would stop it or stand on its page one into a question. */
final class TrialRun {
    /** A log that fell silent longer ago than this is taken for a closed study. */
    private static final int MONTHS_UNTIL_CLOSED = 3;

    private static final int DAYS_PER_STRAY = 20;

    private static final Pattern HABIT =
            Pattern.compile("(?i)set input\\.(date-order|decimal-mark) to (\\w+)(.*?)(?: in the job file| to reject)");
    private static final Pattern FILL_DOWN = Pattern.compile("fill-down: (\\[.*?])");
    private static final Pattern RATES =
            Pattern.compile("exchange-rates: (\\{.*?}), with the worth of one unit in (\\S+)\\.");
    private static final Pattern SUGGESTED =
            Pattern.compile("(?:duration-unit|merge-gap): ([\\w .]+?)[,;]|duration-unit: (\\w+)");

    private final JobDraft draft;
    private final Questions questions;
    private final List<SourceFile> sources;
    /** Stand-ins for the habits that the logs do not show, so that the rest can still be drafted. */
    private final List<JobLine> assumed = new ArrayList<>();

    private final List<ReadFile> files;
    private @Nullable LocalDate lastDay;

    /** Throws what no setting could mend. */
    TrialRun(JobDraft draft, Questions questions, List<SourceFile> sources) {
        this.draft = draft;
        this.questions = questions;
        this.sources = sources;
        this.files = read();
        try {
            new LogReader(job()).refuseUnfit(files);
        } catch (BadInputException unfit) {
            String reason = String.valueOf(unfit.getMessage());
            if (!reason.contains("max-rejected-percent")) {
                throw unfit;
            }
            List<JobLine> answers = new ArrayList<>();
            Matcher blanks = FILL_DOWN.matcher(reason);
            if (blanks.find()) {
                answers.add(draft.put(
                        Part.INPUT, JobLine.offer("fill-down", blanks.group(1), "where a blank means \"as above\"")));
            }
            answers.add(
                    draft.put(Part.INPUT, JobLine.offer("max-rejected-percent", "100", "to go on without those rows")));
            questions.ask("A run would stop. " + reason.replace("\n", "\n   "), answers);
        }
    }

    private JobSettings job() {
        return draft.trialSettings(assumed);
    }

    /** The rows that are work done, or may turn out to be once their type is known. */
    Stream<Event> work() {
        return files.stream()
                .flatMap(file -> file.parsed().events().stream())
                .filter(event -> event.type() != EventType.IGNORE);
    }

    /** Sets the end of observation for a log that is no longer kept, and returns it. Work still to come ends nothing. */
    Optional<LocalDate> close(Instant now) {
        JobSettings job = job();
        LocalDate today = LocalDate.ofInstant(now, job.timeZone());
        List<LocalDate> days = work().map(event -> LocalDate.ofInstant(event.start(), job.timeZone()))
                .distinct()
                .sorted()
                .toList();
        LocalDate last = days.stream()
                .filter(day -> !day.isAfter(today))
                .max(Comparator.naturalOrder())
                .orElse(days.isEmpty() ? today : days.get(days.size() - 1));
        lastDay = last;
        boolean closed = !days.isEmpty()
                && (last.isBefore(today.minusMonths(MONTHS_UNTIL_CLOSED))
                        || !days.get(0).isBefore(today.withDayOfMonth(1)));
        if (!closed || last.isAfter(today)) {
            askAboutFuture(today, last);
        }
        if (!closed || assumed.stream().anyMatch(line -> line.key().equals("date-order"))) {
            return Optional.empty();
        }
        List<LocalDate> past = days.subList(0, days.indexOf(last) + 1);
        int kept = daysBeforeStrays(past);
        LocalDate end = past.get(kept - 1);
        lastDay = end;
        JobLine line = draft.put(
                Part.OBSERVATION,
                JobLine.set("end", end.toString(), "the last day observed; remove it for a log that is still kept"));
        if (kept < past.size()) {
            questions.ask(
                    "The log thins out after " + end
                            + ", and its few later rows are left out. If it was kept in full until " + last
                            + ", make that day the end.",
                    line);
        }
        return Optional.of(end);
    }

    private void askAboutFuture(LocalDate today, LocalDate last) {
        Instant tomorrow = today.plusDays(1).atStartOfDay(job().timeZone()).toInstant();
        long rows = work().filter(event -> !event.start().isBefore(tomorrow)).count();
        if (rows > 0) {
            questions.ask(
                    "Rows dated after today: " + rows + ". Nothing marks them as open, so each counts as work done once"
                            + " its month has come. Export the orders' status too, or end the observation before them.",
                    draft.put(Part.OBSERVATION, JobLine.offer("end", last.toString(), "the last day with work done")));
        }
    }

    /** A few rows long after a dense log would lengthen every last life by the months in which nothing was logged. */
    private static int daysBeforeStrays(List<LocalDate> days) {
        for (int i = days.size() - days.size() / DAYS_PER_STRAY; i < days.size(); i++) {
            double usualGap = (double) ChronoUnit.DAYS.between(days.get(0), days.get(i - 1)) / (i - 1);
            long rest = ChronoUnit.DAYS.between(days.get(i - 1), days.get(days.size() - 1));
            long gap = ChronoUnit.DAYS.between(days.get(i - 1), days.get(i));
            if (gap > 10 * usualGap && rest > 90 && rest > 20 * usualGap * (days.size() - i)) {
                return i;
            }
        }
        return days.size();
    }

    /** Asks about the plant's doubts, and returns its components. */
    List<ComponentHistory> components(@Nullable SourceFile parts) {
        if (files.stream()
                .map(ReadFile::parsed)
                .allMatch(file -> file.events().isEmpty()
                        && file.lifetimes().isEmpty()
                        && file.ages().isEmpty())) {
            return List.of();
        }
        JobSettings job = job();
        YearMonth period = YearMonth.from(Objects.requireNonNull(lastDay));
        PlantHistory plant = PlantHistory.of(
                job, period, PlantInput.ofLogs(job, period, files, parts).records());
        plant.findings().stream()
                .filter(Finding::onPageOne)
                .sorted(Finding.ORDER)
                .forEach(this::ask);
        return plant.components();
    }

    private List<ReadFile> read() {
        try {
            return new LogReader(job()).read(sources, (source, name) -> null);
        } catch (BadInputException unsettled) {
            Matcher habit = HABIT.matcher(String.valueOf(unsettled.getMessage()));
            if (!habit.find() || assumed.stream().anyMatch(line -> line.key().equals(habit.group(1)))) {
                throw unsettled;
            }
            assumed.add(JobLine.set(habit.group(1), habit.group(2), ""));
            questions.ask(
                    "A run would stop. " + unsettled.getMessage() + " The option --" + habit.group(1)
                            + " of init sets it too.",
                    draft.put(
                            Part.INPUT,
                            JobLine.offer(
                                    habit.group(1),
                                    habit.group(2),
                                    habit.group(3).replaceFirst("^,", "or").strip())));
            return read();
        }
    }

    /** The doubts about columns and types were asked already, and those about months need no setting. */
    private void ask(Finding doubt) {
        Matcher suggested = SUGGESTED.matcher(doubt.message());
        String value =
                suggested.find() ? Objects.requireNonNullElse(suggested.group(1), suggested.group(2)) : "minutes";
        List<JobLine> answers = switch (doubt.code()) {
            case DOUBTFUL_UNIT ->
                doubt.message().contains("entry of input.files")
                        ? draft.offerToFile(
                                String.valueOf(doubt.file()),
                                JobLine.offer("duration-unit", value, "whatever the header says"))
                        : List.of(draft.put(
                                Part.INPUT,
                                JobLine.offer("duration-unit", value, "hours, minutes, seconds, shifts or days")));
            case ORDER_AGE -> List.of(draft.put(Part.INPUT, JobLine.offer("elapsed", "order-age", "or downtime")));
            case SHORT_LIVES -> List.of(draft.put(Part.OBSERVATION, JobLine.offer("merge-gap", value, "or 0")));
            case DOUBTFUL_STATUS ->
                draft.lines(Part.STATUSES).isEmpty()
                        ? draft.lines(Part.COLUMNS).stream()
                                .filter(line -> line.key().equals("start"))
                                .toList()
                        : draft.lines(Part.STATUSES);
            case MIXED_CURRENCIES -> rates(doubt.message());
            default -> List.of();
        };
        if (!answers.isEmpty()) {
            questions.ask(
                    (doubt.file() == null || files.size() == 1 ? "" : doubt.file() + ": ") + doubt.message(), answers);
        }
    }

    private List<JobLine> rates(String message) {
        Matcher named = RATES.matcher(message);
        return named.find()
                ? List.of(
                        draft.put(Part.TOP, JobLine.offer("currency", JobLine.quote(named.group(2)), "")),
                        draft.put(
                                Part.INPUT,
                                JobLine.offer(
                                        "exchange-rates",
                                        named.group(1),
                                        "the worth of one unit in the job's currency")))
                : List.of();
    }
}
