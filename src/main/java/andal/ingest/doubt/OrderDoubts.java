package andal.ingest.doubt;

import andal.ingest.cell.Quote;
import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.row.Codes;
import andal.ingest.row.RowValues;
import andal.ingest.vocabulary.Vocabulary;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.FindingCode;
import andal.plant.InputSettings;
import andal.plant.InputSettings.OrderState;
import andal.plant.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows that are left out, or counted, on the strength of a type or a status that nobody has explained. */
final class OrderDoubts {
    private static final int MOST_CODES = 200;
    private static final int FEWEST_ROWS = 3;
    /** A smaller share of the rows changes no headline. */
    private static final double TELLING_SHARE = 0.05;

    private final Codes codes;
    private final Set<String> undecided;
    private final Set<String> explained;
    private final Map<String, Integer> ignoredTypes = new HashMap<>();
    private final Map<String, Integer> unknownStatuses = new TreeMap<>();
    private final Set<String> openStatuses = new TreeSet<>();
    private int rows;
    private int known;
    private int open;
    private int openWithWork;
    private final List<Instant> onlyDue = new ArrayList<>();
    private Instant lastWork = Instant.MIN;
    private String dueTitle = "";
    private @Nullable Header header;
    private boolean datedByTarget;

    OrderDoubts(Codes codes, InputSettings input) {
        this.codes = codes;
        this.undecided =
                input.answers().undecidedTypes().stream().map(Names::key).collect(Collectors.toSet());
        this.explained =
                input.answers().statuses().keySet().stream().map(Names::key).collect(Collectors.toSet());
    }

    void see(RowValues values) {
        rows++;
        OrderState state = codes.state(values);
        String status = values.text(Column.STATUS);
        known += state == null ? 0 : 1;

        if (state == OrderState.OPEN) {
            open++;
            if (!status.isEmpty() && !explained.contains(Names.key(status))) {
                openWithWork += Codes.showsWork(values) ? 1 : 0;
                openStatuses.add(status);
            }
        } else if (state == null
                && !status.isEmpty()
                && (unknownStatuses.size() < MOST_CODES || unknownStatuses.containsKey(status))) {
            unknownStatuses.merge(status, 1, Integer::sum);
        }
        if (!undecided.isEmpty() && (state == null || state == OrderState.DONE)) {
            String code = values.text(Column.TYPE);
            if (codes.type(values.header(), code) == EventType.IGNORE) {
                ignoredTypes.merge(code, 1, Integer::sum);
            }
        }
    }

    /** Orders still to come stand at the end of a log, after the last that shows any work. */
    void see(RowValues values, Event event) {
        if (!values.header().equals(header)) {
            header = values.header();
            datedByTarget = header.startsAtTarget();
        }
        if (!datedByTarget || event.type() == EventType.IGNORE) {
            return;
        }
        if (Codes.showsWork(values) || !values.text(Column.STATUS).isEmpty()) {
            lastWork = lastWork.isAfter(event.start()) ? lastWork : event.start();
        } else {
            onlyDue.add(event.start());
            dueTitle = values.header().titles(Column.START).get(0);
        }
    }

    List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        int toCome = (int) onlyDue.stream().filter(lastWork::isBefore).count();
        if (toCome >= FEWEST_ROWS) {
            doubts.add(Doubt.of(FindingCode.DOUBTFUL_STATUS, "only-due", toCome, Quote.of(dueTitle)));
        }
        ignoredTypes
                .keySet()
                .removeIf(code -> !undecided.contains(
                        codes.isConfigured(code) || Vocabulary.TYPES.meaning(code) != null
                                ? Names.key(code)
                                : Codes.ANY_OTHER));
        if (!ignoredTypes.isEmpty()) {
            doubts.add(Doubt.of(
                    FindingCode.UNDECIDED_TYPE,
                    "undecided-type",
                    sum(ignoredTypes),
                    Doubt.quoted(new TreeSet<>(ignoredTypes.keySet()))));
        }
        if (!openStatuses.isEmpty() && (openWithWork >= TELLING_SHARE * rows || 2 * open > rows)) {
            doubts.add(Doubt.of(FindingCode.DOUBTFUL_STATUS, "open-with-work", open, Doubt.quoted(openStatuses)));
        } else if (open > 0) {
            doubts.add(Doubt.of(FindingCode.OPEN_ORDERS, "open-orders", open));
        }
        // A status such as "failed" says what happened, and not how far the order has got.
        unknownStatuses
                .keySet()
                .removeIf(status -> Vocabulary.STATUSES.meaning(status) != null || Codes.usualType(status) != null);
        if ((known > 0 || unknownStatuses.size() > 1)
                && !unknownStatuses.isEmpty()
                && sum(unknownStatuses) >= TELLING_SHARE * rows) {
            doubts.add(Doubt.of(
                    FindingCode.DOUBTFUL_STATUS,
                    "unknown-status",
                    sum(unknownStatuses),
                    Doubt.quoted(unknownStatuses.keySet())));
        }
        return doubts;
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
