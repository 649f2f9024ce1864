package andal.cli;

import andal.ingest.TableSurvey;
import andal.job.JobReader;
import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.InputSettings.DateOrder;
import andal.plant.InputSettings.DecimalMark;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commented job file that {@code init} writes, as it takes shape from the logs. */
final class JobDraft {
    static final String JOB = "job.yml";
    static final String REGISTER = "components.csv";
    static final String FAILURE_MODES = "failure-modes.csv";

    private static final Map<String, List<String>> LAYOUTS = new TreeMap<>(Map.of(
            "SAP PM",
            List.of("malfunct"),
            "Maximo",
            List.of("actstart"),
            "Odoo",
            List.of("request date", "request_date"),
            "ERPNext",
            List.of("failure date", "from time")));
    private static final String TEMPLATE = """
        # Paths are relative to this file. A line that starts with # has no effect.
        name: %1$s
        title: %1$s
        # language: id              # en or id
        # currency: IDR
        # time-zone: Asia/Jakarta   # of the times in the log; default UTC
        # schedule: "0 6 1 * *"     # for "andal schedule"
        input:
          # A pattern such as "logs/*.csv" takes in each new month's file.
          files:
        %2$s  register: components.csv  # settings for single components
        %3$s%4$s
        # What the log cannot tell. Advice needs both downtimes or both costs; the register overrides these.
        defaults:
          # preventive-hours: 2     # downtime of a planned job
          # failure-hours: 8        # downtime of a failure; default: the log's mean
          # preventive-cost: 500    # cost of a planned job
          # failure-cost: 4000      # cost of a failure, lost production included

        rcm: failure-modes.csv      # blank until you fill it in
        # mail: {to: [manager@example.com], from: andal@example.com, host: mail.example.com}
        """;

    private final Path folder;
    private final List<Path> logs;
    private final List<String> habits = new ArrayList<>();
    private final Map<String, List<String>> guessed = new LinkedHashMap<>();
    private final Map<String, List<String>> recognised = new LinkedHashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final Map<String, Integer> unknownCodes = new TreeMap<>();
    private @Nullable LocalDate end;

    JobDraft(Path folder, List<Path> logs, @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
        this.folder = folder;
        this.logs = logs;
        Optional.ofNullable(dateOrder).ifPresent(order -> habits.add("date-order: " + order.key()));
        Optional.ofNullable(decimalMark).ifPresent(mark -> habits.add("decimal-mark: " + mark.key()));
    }

    /** Returns whether that is anything new to try. */
    boolean guessColumns(Map<String, List<String>> columns) {
        boolean usable = guessed.isEmpty() && !columns.isEmpty();
        if (usable) {
            guessed.putAll(columns);
        }
        return usable;
    }

    void learn(List<TableSurvey> tables) {
        for (TableSurvey table : tables) {
            table.columns().forEach(recognised::putIfAbsent);
            unused.addAll(table.unusedColumns());
            table.typeCodes().stream()
                    .filter(code -> code.type() == null || unknownCodes.containsKey(code.code()))
                    .forEach(code -> unknownCodes.merge(code.code(), code.rows(), Integer::sum));
        }
    }

    void closeAt(LocalDate lastDay) {
        end = lastDay;
    }

    JobSettings settings() {
        return parse(text());
    }

    /** So that the register lists every component, whatever the codes turn out to mean. */
    JobSettings settingsCountingEveryCode() {
        return parse(text(EventType.INSPECTION));
    }

    String text() {
        return text(EventType.IGNORE);
    }

    /** What the user should look at. */
    List<String> advice() {
        List<String> advice = new ArrayList<>();
        String start =
                String.join(" ", recognised.getOrDefault("start", List.of())).toLowerCase(Locale.ROOT);
        boolean erpNextNames = Stream.concat(
                        unused.stream(), recognised.values().stream().flatMap(List::stream))
                .anyMatch(Set.of("Repair Status", "Stop Reason", "Completion Date")::contains);
        LAYOUTS.forEach((layout, marks) -> {
            if (marks.stream().anyMatch(start::contains) && (erpNextNames || !layout.equals("ERPNext"))) {
                advice.add("The columns are those of an export from " + layout + ".");
            }
        });
        if (!guessed.isEmpty()) {
            advice.add("Check input.columns: the dates were found by their values, in "
                    + guessed.values().stream().flatMap(List::stream).collect(Collectors.joining(" and ")) + ".");
        }
        if (!unknownCodes.isEmpty()) {
            advice.add("Map these type codes under input.types; until then their rows are ignored: "
                    + unknownCodes.keySet().stream().map(JobDraft::quote).collect(Collectors.joining(", ")) + ".");
        }
        if (end != null) {
            advice.add("The log ends on " + end
                    + ", so observation.end is set to that day. Remove it for a log that is still kept.");
        }
        return advice;
    }

    private JobSettings parse(String text) {
        return JobReader.parse(folder.resolve(JOB), text.getBytes(StandardCharsets.UTF_8));
    }

    private String text(EventType forUnknownCodes) {
        Path here = folder.toAbsolutePath().normalize();
        String name = String.valueOf(here.getFileName())
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String files = logs.stream()
                .map(log -> "    - " + quote(path(here, log)) + "\n")
                .collect(Collectors.joining());
        String observation = end == null
                ? ""
                : "observation:\n  end: " + end
                        + "           # the last day observed; remove it for a log that is still kept\n";
        return TEMPLATE.formatted(
                quote(name.isEmpty() || name.length() > 60 ? "plant" : name),
                files,
                inputSettings(forUnknownCodes),
                observation);
    }

    /** Relative where the two share a folder and so may move together. */
    private static String path(Path here, Path log) {
        boolean related = Objects.equals(here.getRoot(), log.getRoot())
                && here.getNameCount() > 0
                && log.startsWith(Objects.requireNonNull(here.getRoot()).resolve(here.getName(0)));
        return (related ? here.relativize(log) : log)
                .toString()
                .replace(log.getFileSystem().getSeparator(), "/")
                .replaceFirst("^$", ".");
    }

    private String inputSettings(EventType forUnknownCodes) {
        StringBuilder text = new StringBuilder();
        habits.forEach(habit -> text.append("  ").append(habit).append('\n'));
        text.append(
                "  # The columns as recognised. To choose another, remove the # and edit; a list joins cells.\n  columns:\n");
        recognised.forEach((meaning, titles) -> {
            if (InputSettings.COLUMNS.contains(meaning) && !guessed.containsKey(meaning)) {
                text.append("    # ")
                        .append(meaning)
                        .append(": ")
                        .append(list(titles))
                        .append('\n');
            }
        });
        guessed.forEach((meaning, titles) -> text.append("    ")
                .append(meaning)
                .append(": ")
                .append(list(titles))
                .append("   # a guess: check it\n"));
        if (!unused.isEmpty()) {
            text.append("    # Not used: ")
                    .append(Names.tidy(String.join(", ", unused)))
                    .append('\n');
        }
        if (!unknownCodes.isEmpty()) {
            text.append(
                    "  # These codes mean different things at different sites. Change each to failure, preventive,\n  # overhaul, shutdown or inspection, or leave it as ignore.\n  types:\n");
            unknownCodes.forEach((code, rows) -> text.append("    ")
                    .append(quote(code))
                    .append(": ")
                    .append(forUnknownCodes.key())
                    .append("   # rows: ")
                    .append(rows)
                    .append('\n'));
        }
        return text.toString();
    }

    private static String list(List<String> titles) {
        return titles.stream().map(JobDraft::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Bare where YAML reads it back unchanged. */
    private static String quote(String text) {
        if (text.matches("[A-Za-z0-9][A-Za-z0-9_.-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return text.chars()
                .mapToObj(c -> c == '"' || c == '\\' || Character.isISOControl(c) || c == 0x2028 || c == 0x2029
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
