package andal.ingest.header;

import andal.ingest.cell.CellReader;
import andal.ingest.cell.DateText;
import andal.ingest.cell.NumberText;
import andal.ingest.cell.Stamp;
import andal.ingest.cell.TimeText;
import andal.ingest.vocabulary.Vocabulary;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/** What most cells of a column look like. */
public enum Shape {
    UNKNOWN,
    /** With no time, or with midnight alone. */
    DATE,
    DATE_AND_TIME,
    TIME,
    /** Which may yet be a serial date, or a time like 7.30. */
    NUMBER,
    /** Yes or no, in words or as a cross. */
    FLAG,
    TEXT;

    public static Shape of(Collection<String> cells) {
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        cells.stream()
                .filter(cell -> !CellReader.isNoDate(cell))
                .forEach(cell -> counts.merge(of(cell), 1, Integer::sum));
        if (counts.containsKey(DATE_AND_TIME) && counts.containsKey(DATE)) {
            counts.merge(DATE_AND_TIME, counts.remove(DATE), Integer::sum);
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(UNKNOWN);
    }

    private static Shape of(String cell) {
        if (NumberText.parse(cell) != null && Character.isDigit(cell.charAt(0))) {
            return NUMBER;
        }
        DateText date = DateText.parse(cell);
        if (date != null && date.first() > 0 && date.second() > 0) {
            Stamp time = date.time();
            return time == null || Duration.ZERO.equals(time.timeOfDay()) ? DATE : DATE_AND_TIME;
        }
        if (TimeText.parse(cell) != null) {
            return TIME;
        }
        return Vocabulary.ANSWERS.meaning(cell) == null ? TEXT : FLAG;
    }

    public boolean isDated() {
        return this == DATE || this == DATE_AND_TIME;
    }
}
