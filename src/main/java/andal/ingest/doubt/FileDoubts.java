package andal.ingest.doubt;

import andal.ingest.header.Header;
import andal.ingest.row.Codes;
import andal.ingest.row.RowValues;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.FileEntry;
import andal.plant.Phrasebook;
import andal.plant.SourceRow;
import andal.plant.TableKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches the rows of a file go by, and ends with one finding for each kind of doubt. */
public final class FileDoubts {
    private final InputSettings input;
    private final FileEntry entry;
    private final OrderDoubts orders;
    /** Sheets and repeated headers with the same titles are judged together. */
    private final Map<List<String>, Watch> byTitles = new LinkedHashMap<>();

    private @Nullable Header header;
    private @Nullable Watch current;

    private record Watch(ColumnDoubts columns, FigureDoubts figures) {}

    public FileDoubts(InputSettings input, FileEntry entry, Codes codes) {
        this.input = input;
        this.entry = entry;
        this.orders = new OrderDoubts(codes, input);
    }

    /** Takes a row of data, with its event unless it gave none. */
    public void see(RowValues values, @Nullable Event event) {
        Watch watch = watch(values.header());
        if (values.header().kind() == TableKind.EVENT_LOG) {
            orders.see(values);
        }
        // Work on a whole machine or plant leaves its names blank by right.
        if (event == null || event.component() != null || event.type() == EventType.IGNORE) {
            watch.columns().see(values);
        }
        if (event != null) {
            orders.see(values, event);
            watch.figures().see(values, event);
        }
    }

    /** The unit of bare durations may be known by now: from a setting, the clock or the log's other files. */
    public List<Finding> findings(String file, boolean unitKnown, Phrasebook words) {
        Map<String, Doubt> byPhrase = new LinkedHashMap<>();
        Stream.concat(
                        byTitles.values().stream()
                                .flatMap(watch -> Stream.concat(
                                        watch.columns().doubts().stream(), watch.figures().doubts().stream())),
                        orders.doubts().stream())
                .filter(doubt -> !unitKnown || !doubt.phrase().startsWith(FigureDoubts.BARE))
                .forEach(doubt -> byPhrase.merge(doubt.phrase(), doubt, Doubt::plus));
        Map<FindingCode, String> messages = byPhrase.values().stream()
                .collect(Collectors.groupingBy(
                        Doubt::code,
                        TreeMap::new,
                        Collectors.mapping(doubt -> doubt.say(words), Collectors.joining(" "))));
        return messages.entrySet().stream()
                .map(message ->
                        new Finding(message.getKey(), message.getKey().severity(), file, null, message.getValue()))
                .toList();
    }

    /** Whether one of the findings about the whole file stands for this one about a row. */
    public boolean explains(List<Finding> findings, Finding ofRow) {
        if (ofRow.code() != FindingCode.DURATION_MISMATCH) {
            return false;
        }
        SourceRow row = new SourceRow(Objects.requireNonNull(ofRow.file()), Objects.requireNonNull(ofRow.row()));
        return findings.stream()
                        .anyMatch(found ->
                                found.code() == FindingCode.ORDER_AGE || found.code() == FindingCode.DOUBTFUL_UNIT)
                || byTitles.values().stream()
                        .anyMatch(watch -> watch.figures().explained().contains(row));
    }

    private Watch watch(Header under) {
        if (current == null || !under.equals(header)) {
            header = under;
            current = byTitles.computeIfAbsent(
                    under.row().cells(),
                    titles -> new Watch(new ColumnDoubts(under, input, entry), new FigureDoubts(under, input, entry)));
        }
        return current;
    }
}
