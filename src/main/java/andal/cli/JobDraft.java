package andal.cli;

import andal.job.JobReader;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commented job file that {@code init} writes, as it takes shape from the logs. */
final class JobDraft {
    static final String JOB = "job.yml";
    static final String REGISTER = "components.csv";
    static final String FAILURE_MODES = "failure-modes.csv";
    static final String PARTS = "parts.csv";

    private static final String TEMPLATE = """
        # Paths are relative to this file. A line that starts with # has no effect.
        name: %1$s
        title: %1$s
        # language: id              # en or id
        %2$s# time-zone: Asia/Jakarta   # of the times in the log; default UTC
        # schedule: "0 6 1 * *"     # for "andal schedule"
        input:
          # A pattern such as "logs/*.csv" takes in each new month's file.
          files:
        %3$s  register: components.csv  # settings for single components
        %4$s
        # What the log cannot tell. Advice needs both downtimes or both costs; the register overrides these.
        defaults:
          # preventive-hours: 2     # downtime of a planned job
          # failure-hours: 8        # downtime of a failure; default: the log's mean
          # preventive-cost: 500    # cost of a planned job
          # failure-cost: 4000      # cost of a failure, lost production included

        rcm: failure-modes.csv      # a line counts once you have rated it
        # mail: {to: [manager@example.com], from: andal@example.com, host: mail.example.com}
        """;

    /** The places where a line can stand, in the order of the file. */
    enum Part {
        TOP(0, ""),
        INPUT(2, ""),
        COLUMNS(
                4,
                "  # The columns as recognised. To choose another, remove the # and edit; a list joins cells.\n  columns:\n"),
        TYPES(
                4,
                "  # These codes mean different things at different sites. Each is failure, preventive, overhaul, shutdown,\n  # inspection or ignore. Preventive is work that renews the part.\n  types:\n"),
        STATUSES(4, "  # Each is done, open or cancelled, and only what is done counts.\n  statuses:\n"),
        OBSERVATION(2, "observation:\n");

        private final int indent;
        private final String opening;

        Part(int indent, String opening) {
            this.indent = indent;
            this.opening = opening;
        }
    }

    /** An entry of {@code input.files}, with any settings of its own. */
    record Entry(String path, List<JobLine> settings, List<JobLine> columns) {}

    private final Path folder;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Part, Map<String, JobLine>> lines = new EnumMap<>(Part.class);
    private final Set<String> unused = new LinkedHashSet<>();

    JobDraft(Path folder, List<Path> logs) {
        this.folder = folder;
        logs.forEach(log -> entries.add(new Entry(pathTo(log), List.of(), List.of())));
        put(Part.TOP, JobLine.offer("currency", "IDR", ""));
    }

    /** Replaces any line with the same key, and returns the new one. */
    JobLine put(Part part, JobLine line) {
        lines.computeIfAbsent(part, key -> new LinkedHashMap<>()).put(line.key(), line);
        return line;
    }

    List<JobLine> lines(Part part) {
        return List.copyOf(lines.getOrDefault(part, Map.of()).values());
    }

    void listFiles(List<Entry> files) {
        entries.clear();
        entries.addAll(files);
    }

    /** Adds a line to the entry that names a file, or else to every entry, and returns it. */
    List<JobLine> offerToFile(String name, JobLine line) {
        boolean named = entries.stream().anyMatch(entry -> entry.path().endsWith(name));
        entries.replaceAll(entry ->
                (named && !entry.path().endsWith(name)) || entry.settings().contains(line)
                        ? entry
                        : new Entry(
                                entry.path(),
                                Stream.concat(entry.settings().stream(), Stream.of(line))
                                        .toList(),
                                entry.columns()));
        return List.of(line);
    }

    void leaveUnused(List<String> titles) {
        unused.addAll(titles);
    }

    Path file() {
        return folder.resolve(JOB);
    }

    JobSettings settings() {
        return JobReader.parse(file(), text().getBytes(StandardCharsets.UTF_8));
    }

    /** With these lines in the input section, and ignored types as inspections, so that every component and day shows. */
    JobSettings trialSettings(List<JobLine> assumed) {
        JobDraft trial = new JobDraft(folder, List.of());
        trial.entries.addAll(entries);
        lines.forEach((part, own) -> own.values()
                .forEach(line -> trial.put(
                        part,
                        part == Part.TYPES && line.value().equals("ignore")
                                ? JobLine.set(line.key(), "inspection", "")
                                : line)));
        assumed.forEach(line -> trial.put(Part.INPUT, line));
        return trial.settings();
    }

    String text() {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String notUsed = unused.isEmpty() ? "" : "    # Not used: " + Names.tidy(String.join(", ", unused)) + "\n";
        return TEMPLATE.formatted(
                JobLine.quote(name.isEmpty() || name.length() > 60 ? "plant" : name),
                text(Part.TOP),
                entries.stream().map(JobDraft::text).collect(Collectors.joining()),
                text(Part.INPUT)
                        + text(Part.COLUMNS)
                        + notUsed
                        + text(Part.TYPES)
                        + text(Part.STATUSES)
                        + text(Part.OBSERVATION));
    }

    private String text(Part part) {
        return lines(part).isEmpty() ? "" : part.opening + text(lines(part), part.indent);
    }

    private static String text(Entry entry) {
        if (entry.settings().isEmpty() && entry.columns().isEmpty()) {
            return "    - " + JobLine.quote(entry.path()) + "\n";
        }
        return "    - path: " + JobLine.quote(entry.path()) + "\n" + text(entry.settings(), 6)
                + (entry.columns().isEmpty() ? "" : "      columns:\n" + text(entry.columns(), 8));
    }

    private static String text(List<JobLine> own, int indent) {
        return own.stream().map(line -> line.text(indent)).collect(Collectors.joining());
    }

    /** Relative where the two share a folder and so may move together. */
    String pathTo(Path log) {
        Path here = folder.toAbsolutePath().normalize();
        boolean related = Objects.equals(here.getRoot(), log.getRoot())
                && here.getNameCount() > 0
                && log.startsWith(Objects.requireNonNull(here.getRoot()).resolve(here.getName(0)));
        return (related ? here.relativize(log) : log)
                .toString()
                .replace(log.getFileSystem().getSeparator(), "/")
                .replaceFirst("^$", ".");
    }
}
