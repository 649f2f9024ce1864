package andal.ingest.draft;

import andal.ingest.header.Column;
import andal.ingest.header.Shape;
import andal.ingest.profile.Candidates;
import andal.ingest.profile.ColumnProfile;
import andal.ingest.vocabulary.Hint;
import andal.plant.EventType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sees what files show only side by side: that one lists the failures and another the planned jobs, of the same parts. */
public final class FilePairing {
    private static final double MOSTLY = 0.6;

    private FilePairing() {}

    /** Guesses each file's component where the others show it, and returns the types of those that are one type each. */
    public static Map<FileSketch, EventType> pair(List<FileSketch> files) {
        List<FileSketch> logs = files.stream().filter(FileSketch::isEventLog).toList();
        logs.stream().filter(file -> !file.has(Column.COMPONENT)).forEach(file -> shareComponent(file, logs));
        List<FileSketch> untyped =
                logs.stream().filter(file -> !file.has(Column.TYPE)).toList();
        List<FileSketch> jobs =
                untyped.stream().filter(file -> leaning(file) > 0).toList();
        if (jobs.isEmpty() || jobs.size() == logs.size()) {
            jobs = untyped.stream()
                    .filter(file -> untyped.stream()
                            .anyMatch(other -> (leaning(other) < 0 && leaning(file) == 0 && !alike(file, other))
                                    || (leaning(other) == leaning(file) && repeats(file, other))))
                    .toList();
        }
        Map<FileSketch, EventType> types = new HashMap<>();
        if (!jobs.isEmpty()) {
            untyped.forEach(file -> types.put(file, EventType.FAILURE));
            jobs.forEach(file -> types.put(file, EventType.PREVENTIVE));
        }
        return types;
    }

    /** A column with the names of another file's parts, under another title. */
    private static void shareComponent(FileSketch file, List<FileSketch> logs) {
        parts(file)
                .filter(column -> logs.stream()
                        .filter(other -> !alike(file, other))
                        .flatMap(FilePairing::parts)
                        .anyMatch(theirs -> !theirs.title().equals(column.title())
                                && (within(column, theirs) || within(theirs, column))))
                .findFirst()
                .ifPresent(column -> {
                    file.withdraw(column);
                    file.guess(Column.COMPONENT, true, List.of(column));
                });
    }

    private static Stream<ColumnProfile> parts(FileSketch file) {
        return file.has(Column.COMPONENT)
                ? file.profileOf(Column.COMPONENT).stream()
                : Stream.concat(
                                file.candidates().unread().stream(),
                                Stream.of(Column.MODE, Column.STATUS)
                                        .flatMap(column -> file.profileOf(column).stream()))
                        .filter(column -> Candidates.isName(column)
                                && column.shape() == Shape.TEXT
                                && !column.hints(Hint.OTHER)
                                && !Candidates.holdsStatuses(column));
    }

    /** Above zero for a file whose name or parts' title speaks of planned jobs, and below for one of failures. */
    private static int leaning(FileSketch file) {
        String words = file.name() + " " + String.join(" ", file.header().titles(Column.COMPONENT));
        return Hint.FAILURES.isIn(words) ? -1 : Hint.JOBS.isIn(words) ? 1 : 0;
    }

    /** A list of all replacements has the days of the failures, and more. */
    private static boolean repeats(FileSketch longer, FileSketch shorter) {
        Optional<ColumnProfile> days = longer.profileOf(Column.START);
        return !alike(longer, shorter)
                && days.isPresent()
                && shorter.profileOf(Column.START)
                        .filter(own -> own.filled() < days.get().filled() && within(own, days.get()))
                        .isPresent();
    }

    private static boolean within(ColumnProfile column, ColumnProfile other) {
        Set<String> values = other.counts().keySet();
        return column.share(values::contains) >= MOSTLY;
    }

    private static boolean alike(FileSketch one, FileSketch other) {
        return one.header().row().cells().equals(other.header().row().cells());
    }
}
