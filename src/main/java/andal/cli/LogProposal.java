package andal.cli;

import andal.cli.JobDraft.Entry;
import andal.cli.JobDraft.Part;
import andal.ingest.SourceFile;
import andal.ingest.draft.FilePairing;
import andal.ingest.draft.FileSketch;
import andal.ingest.draft.Guess;
import andal.ingest.header.Column;
import andal.ingest.row.Codes;
import andal.ingest.vocabulary.Vocabulary;
import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.InputSettings.OrderState;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts into the draft what the logs' headers and values suggest, and asks about what they leave open. */
final class LogProposal {
    private static final int MOST_CODES = 200;
    /** More than these are settled by one line. */
    private static final int MOST_UNDECIDED = 4;

    private final JobDraft draft;
    private final Questions questions;
    private final JobSettings blank;
    private final Map<SourceFile, FileSketch> files = new LinkedHashMap<>();

    LogProposal(JobDraft draft, Questions questions) {
        this.draft = draft;
        this.questions = questions;
        this.blank = draft.settings();
    }

    void add(SourceFile file) {
        files.put(file, FileSketch.of(blank, file.fileName(), file.content().get()));
    }

    void write() {
        List<FileSketch> all = List.copyOf(files.values());
        Map<FileSketch, EventType> types = FilePairing.pair(all);
        for (FileSketch file : all) {
            file.recognised().forEach((meaning, titles) -> {
                if (InputSettings.COLUMNS.contains(meaning)
                        && draft.lines(Part.COLUMNS).stream()
                                .noneMatch(line -> line.key().equals(meaning))) {
                    draft.put(Part.COLUMNS, JobLine.offer(meaning, JobLine.list(titles), ""));
                }
            });
            draft.leaveUnused(file.unusedTitles());
        }
        if (types.isEmpty()
                && all.stream()
                                .map(file -> file.guesses().stream()
                                        .map(LogProposal::line)
                                        .toList())
                                .distinct()
                                .count()
                        <= 1) {
            all.stream().limit(1).forEach(file -> propose(file, "").forEach(line -> draft.put(Part.COLUMNS, line)));
        } else {
            writeEntries(types);
        }
        writeLayout(all);
        writeTypes(all);
        writeStatuses(all);
    }

    /** False where a file waits for the user to name its dates. */
    boolean isReadable() {
        return files.values().stream().allMatch(FileSketch::isTable);
    }

    /** The columns that will be read, in a line. */
    List<String> summary() {
        return files.values().stream()
                .filter(FileSketch::isTable)
                .map(file -> Stream.of(Column.values())
                                .filter(column ->
                                        file.header().reads(column) && InputSettings.COLUMNS.contains(column.key()))
                                .map(column -> column.key() + " = "
                                        + Names.tidy(
                                                String.join(" + ", file.header().titles(column))))
                                .collect(Collectors.joining(", ", "Columns: ", "."))
                        + Objects.requireNonNullElse(layout(file), ""))
                .distinct()
                .toList();
    }

    private static @Nullable String layout(FileSketch file) {
        String system = file.header().row().cells().stream()
                .map(Vocabulary.SYSTEMS::meaning)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return system == null ? null : " They are those of an export from " + system + ".";
    }

    private void writeEntries(Map<FileSketch, EventType> types) {
        List<Entry> entries = new ArrayList<>();
        List<JobLine> typeLines = new ArrayList<>();
        files.forEach((source, file) -> {
            EventType type = types.get(file);
            List<JobLine> settings = type == null
                    ? List.of()
                    : List.of(JobLine.set("type", type.key(), "a guess for " + Names.tidy(source.fileName())));
            typeLines.addAll(settings);
            entries.add(new Entry(
                    draft.pathTo(draft.file()
                            .toAbsolutePath()
                            .resolveSibling(source.path())
                            .normalize()),
                    settings,
                    propose(file, " in " + source.fileName())));
        });
        draft.listFiles(entries);
        if (!typeLines.isEmpty()) {
            questions.ask("Do the files hold failures and planned jobs apart, as guessed?", typeLines);
        }
    }

    /** A guess that moves no headline figure is marked in the job, and gets no question. */
    private List<JobLine> propose(FileSketch file, String where) {
        List<JobLine> lines =
                new ArrayList<>(file.guesses().stream().map(LogProposal::line).toList());
        List<Guess> dates = file.guesses().stream()
                .filter(guess -> Set.of("start", "end").contains(guess.meaning()))
                .toList();
        if (!dates.isEmpty()) {
            questions.ask(
                    "Are these the dates of the stop" + where + "? They were found by their values, in "
                            + dates.stream()
                                    .flatMap(guess -> guess.titles().stream())
                                    .collect(Collectors.joining(" and "))
                            + ".",
                    dates.stream().map(LogProposal::line).toList());
        }
        for (Guess guess : file.guesses()) {
            if (!dates.contains(guess)
                    && !Set.of("description", "mode", "meter").contains(guess.meaning())) {
                questions.ask(question(guess, where), line(guess));
            }
        }
        boolean lacksMachine = file.isEventLog()
                && !file.has(Column.MACHINE)
                && file.guesses().stream().noneMatch(guess -> guess.meaning().equals("machine"));
        if (!file.isTable()) {
            lines.add(JobLine.offer("start", "YOUR HEADER", "or life, or age"));
            questions.ask(
                    "Which column" + where + " gives the date of a stop, or the length of a life? None of "
                            + Questions.quoted(
                                    file.unusedTitles().stream().limit(12).toList()) + " holds dates.",
                    lines.get(lines.size() - 1));
        } else if (lacksMachine && file.hasSeveralSheets()) {
            lines.add(JobLine.offer("machine", "[\"#sheet\"]", "or [] if all are one machine"));
            questions.ask(
                    "No machine column was found" + where + ". Is each sheet a machine?", lines.get(lines.size() - 1));
        } else if (lacksMachine) {
            lines.add(JobLine.offer(
                    "machine",
                    files.size() > 1 ? "[\"#file\"]" : "YOUR HEADER",
                    files.size() > 1 ? "if each file is a machine" : ""));
            questions.ask(
                    "No machine column was found, so all rows count as one machine. Is that right?",
                    lines.get(lines.size() - 1));
        }
        return lines;
    }

    private static String question(Guess guess, String where) {
        if (guess.titles().isEmpty()) {
            return "The " + guess.meaning() + " column" + where + " seems to give no " + guess.meaning()
                    + " of work, so every row counts as a failure. Is that right?";
        }
        if (guess.meaning().equals("machine") && guess.titles().size() > 1) {
            return "Do " + Questions.quoted(guess.titles()) + " together name the machine" + where + "?";
        }
        String otherwise = switch (guess.meaning()) {
            case "machine" -> " Without one, all rows count as one machine.";
            case "type" -> " Without one, every row counts as a failure.";
            default -> "";
        };
        return "No " + guess.meaning() + " column was found by its header" + where + ". Is it "
                + Questions.quoted(guess.titles()) + ", which holds " + Questions.quoted(guess.examples()) + "?"
                + otherwise;
    }

    private static JobLine line(Guess guess) {
        return new JobLine(
                guess.meaning(), JobLine.list(guess.titles()), guess.sure(), guess.sure() ? JobLine.GUESS : "if it is");
    }

    private void writeLayout(List<FileSketch> all) {
        List<String> filledDown = all.stream()
                .flatMap(file -> file.filledDown().stream())
                .distinct()
                .toList();
        if (!filledDown.isEmpty()) {
            questions.ask(
                    "Does a blank cell mean \"as above\" in these columns? If not, write [].",
                    draft.put(Part.INPUT, JobLine.set("fill-down", JobLine.list(filledDown), JobLine.GUESS)));
        }
        all.stream()
                .flatMap(file -> file.unitOfUse().stream())
                .findFirst()
                .ifPresent(unit -> questions.ask(
                        "Should lives and intervals be in " + unit.key() + ", as the log counts them?",
                        draft.put(Part.TOP, JobLine.set("time-unit", unit.key(), "hours, days, km, miles or cycles"))));
    }

    /** A code that nothing explains is ignored, and listed as undecided so that each run says so. */
    private void writeTypes(List<FileSketch> all) {
        Codes known = new Codes(blank.input());
        Map<String, Integer> counts = new TreeMap<>();
        all.forEach(file -> file.types().forEach((code, rows) -> {
            if (known.type(file.header(), code) == null) {
                counts.merge(code, rows, Integer::sum);
            }
        }));
        List<JobLine> guessed = new ArrayList<>();
        Map<String, Integer> unknown = new LinkedHashMap<>();
        commonestFirst(counts).forEach(count -> {
            EventType usual = Codes.usualType(count.getKey());
            if (usual == null) {
                unknown.put(count.getKey(), count.getValue());
            } else {
                guessed.add(draft.put(
                        Part.TYPES,
                        JobLine.set(
                                JobLine.quote(count.getKey()),
                                usual.key(),
                                "rows: " + count.getValue() + "; a guess, from its usual meaning")));
            }
        });
        if (!guessed.isEmpty()) {
            questions.ask("Do these types have their usual meaning at your site?", guessed);
        }
        if (all.stream().anyMatch(FileSketch::typesAreReasons)) {
            questions.ask(
                    "Is every other reason a failure? Give any that is not a line of its own.",
                    writeOthers(unknown, EventType.FAILURE));
        } else if (!unknown.isEmpty()) {
            writeUndecided(unknown);
        }
    }

    private void writeUndecided(Map<String, Integer> unknown) {
        boolean many = unknown.size() > MOST_UNDECIDED;
        List<JobLine> lines =
                many ? writeOthers(unknown, EventType.IGNORE) : writeEach(unknown, EventType.IGNORE, false);
        List<String> codes = many
                ? Stream.concat(
                                Stream.of(Codes.ANY_OTHER),
                                unknown.keySet().stream().filter(String::isEmpty))
                        .toList()
                : List.copyOf(unknown.keySet());
        draft.put(
                Part.INPUT,
                JobLine.set(
                        "undecided-types",
                        JobLine.list(codes),
                        "every report says so while one of these is still ignored"));
        questions.ask(
                "What do these values mean as types? Until you change ignore under input.types to failure,"
                        + " preventive, overhaul, shutdown or inspection, a type column leaves their rows out.",
                lines);
    }

    /** One line for them all, and one behind a # for each. */
    private List<JobLine> writeOthers(Map<String, Integer> codes, EventType type) {
        JobLine all = draft.put(
                Part.TYPES,
                JobLine.set(
                        JobLine.quote(Codes.ANY_OTHER),
                        type.key(),
                        "a guess for every value without a line of its own"));
        return Stream.concat(Stream.of(all), writeEach(codes, type, true).stream())
                .toList();
    }

    /** A blank always needs its own line. */
    private List<JobLine> writeEach(Map<String, Integer> codes, EventType type, boolean offered) {
        return codes.entrySet().stream()
                .map(code -> draft.put(
                        Part.TYPES,
                        new JobLine(
                                JobLine.quote(code.getKey()),
                                type.key(),
                                !offered || code.getKey().isEmpty(),
                                "rows: " + code.getValue())))
                .toList();
    }

    private void writeStatuses(List<FileSketch> all) {
        Map<String, Integer> counts = new TreeMap<>();
        all.forEach(file -> file.statuses().forEach((status, rows) -> counts.merge(status, rows, Integer::sum)));
        commonestFirst(counts).forEach(count -> {
            OrderState state = Codes.usualState(count.getKey());
            if (state == null || state == OrderState.OPEN) {
                draft.put(
                        Part.STATUSES,
                        JobLine.offer(
                                JobLine.quote(count.getKey()),
                                state == null ? "cancelled" : "done",
                                "rows: " + count.getValue()
                                        + (state == null ? "; unknown, and so read as done" : "; read as open")));
            }
        });
    }

    private static Stream<Map.Entry<String, Integer>> commonestFirst(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_CODES);
    }
}
