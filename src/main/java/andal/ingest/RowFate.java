package andal.ingest;

import andal.plant.AgeRow;
import andal.plant.ComponentId;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Keyed;
import andal.plant.LifetimeRow;
import andal.plant.PlantRecords;
import andal.plant.SourceRow;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one row of a log.
 *
 * @param event with its final names and mode; null for a row that is no event
 * @param tabulated the component of a row in a lifetimes or ages table
 * @param failed whether such a row is a failure
 * @param mode of any failure
 */
public record RowFate(
        SourceRow source,
        Fate fate,
        @Nullable Event event,
        @Nullable ComponentId tabulated,
        boolean failed,
        @Nullable String mode) {

    /** A later row lies after the period, and waits for its month. */
    public enum Fate implements Keyed {
        USED,
        DUPLICATE,
        IGNORED,
        REJECTED,
        LATER
    }

    /** By file and row. A row is known by its very source, since two versions of a file have equal ones. */
    static Stream<RowFate> of(List<ReadFile> files, PlantRecords records, Instant end) {
        IdentityHashMap<SourceRow, RowFate> counted = new IdentityHashMap<>();
        records.events()
                .forEach(row ->
                        counted.put(row.source(), of(row, row.type() == EventType.IGNORE ? Fate.IGNORED : Fate.USED)));
        records.lifetimes().forEach(row -> counted.put(row.source(), of(row, Fate.USED)));
        records.ages().forEach(row -> counted.put(row.source(), of(row, Fate.USED)));
        return files.stream().map(ReadFile::parsed).flatMap(file -> {
            List<RowFate> rows = new ArrayList<>();
            file.events()
                    .forEach(row -> rows.add(counted.getOrDefault(
                            row.source(), of(row, row.start().isBefore(end) ? Fate.DUPLICATE : Fate.LATER))));
            file.lifetimes().forEach(row -> rows.add(counted.getOrDefault(row.source(), of(row, Fate.DUPLICATE))));
            file.ages().forEach(row -> rows.add(counted.getOrDefault(row.source(), of(row, Fate.DUPLICATE))));
            for (SkippedRow row : file.skipped()) {
                if (row.source() != null) {
                    rows.add(of(row));
                }
            }
            return rows.stream()
                    .sorted(Comparator.comparing((RowFate row) -> row.source().file())
                            .thenComparingInt(row -> row.source().row()));
        });
    }

    /** The row must have its source. */
    public static RowFate of(SkippedRow row) {
        Fate fate = row.rejection() == null ? Fate.IGNORED : Fate.REJECTED;
        return new RowFate(Objects.requireNonNull(row.source()), fate, null, null, false, null);
    }

    private static RowFate of(Event row, Fate fate) {
        return new RowFate(row.source(), fate, row, null, row.type() == EventType.FAILURE, row.mode());
    }

    private static RowFate of(LifetimeRow row, Fate fate) {
        return new RowFate(row.source(), fate, null, row.id(), row.failed(), row.mode());
    }

    private static RowFate of(AgeRow row, Fate fate) {
        return new RowFate(row.source(), fate, null, row.id(), row.failed(), null);
    }
}
