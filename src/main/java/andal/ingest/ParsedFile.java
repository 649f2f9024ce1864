package andal.ingest;

import andal.ingest.cell.Conventions;
import andal.plant.AgeRow;
import andal.plant.Event;
import andal.plant.Finding;
import andal.plant.LifetimeRow;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one version of one file holds, with names as typed.
 *
 * @param doubts about single rows, which count only if the row is used
 * @param remarks about the file as a whole
 * @param columnsFound the keys of {@code input.columns} whose headers it has
 * @param shown the habits that it proves by itself; the next are those it was read with
 */
public record ParsedFile(
        List<Event> events,
        List<LifetimeRow> lifetimes,
        List<AgeRow> ages,
        List<SkippedRow> skipped,
        List<Finding> doubts,
        List<Finding> remarks,
        Set<String> columnsFound,
        Conventions shown,
        Conventions used) {

    int rows() {
        return events.size() + lifetimes.size() + ages.size() + skipped.size();
    }

    public ParsedFile withEvents(List<Event> others) {
        return new ParsedFile(others, lifetimes, ages, skipped, doubts, remarks, columnsFound, shown, used);
    }

    ParsedFile withRemarks(List<Finding> more) {
        List<Finding> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new ParsedFile(events, lifetimes, ages, skipped, doubts, all, columnsFound, shown, used);
    }
}
