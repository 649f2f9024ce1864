package andal.ingest.row;

import andal.ingest.header.Column;
import andal.ingest.header.Header;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Words;
import andal.plant.EventType;
import andal.plant.InputSettings;
import andal.plant.InputSettings.OrderState;
import andal.plant.Names;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a log's types and statuses mean: by the job's word, and else by the vocabulary. */
public final class Codes {
    /** In {@code input.types}, every code that nothing else explains. */
    public static final String ANY_OTHER = "*";

    private final Map<String, EventType> configuredTypes = new HashMap<>();
    private final Map<String, OrderState> configuredStates = new HashMap<>();
    private final Map<String, Optional<EventType>> types = new HashMap<>();
    private final Map<String, Optional<OrderState>> states = new HashMap<>();
    private @Nullable Header header;
    private @Nullable EventType typeOfYes;

    public Codes(InputSettings input) {
        input.types().forEach((code, type) -> configuredTypes.put(Names.key(code), type));
        input.answers().statuses().forEach((code, state) -> configuredStates.put(Names.key(code), state));
    }

    /** Null for a code that nothing explains. Under a flag such as "Planned", a blank is a no. */
    public @Nullable EventType type(Header under, String code) {
        if (!under.equals(header)) {
            header = under;
            typeOfYes = under.typeOfYes();
            types.clear();
        }
        Optional<EventType> known = types.get(code);
        if (known == null) {
            known = meaning(code);
            types.put(code, known);
        }
        return known.orElse(null);
    }

    private Optional<EventType> meaning(String code) {
        return Optional.ofNullable(configuredTypes.get(Names.key(code)))
                .or(() -> Optional.ofNullable(flagged(code)))
                .or(() -> Optional.ofNullable(named(Vocabulary.TYPES.meaning(code))))
                .or(() -> Optional.ofNullable(code.isEmpty() ? null : configuredTypes.get(ANY_OTHER)));
    }

    /** Null for a status that nothing explains. */
    @Nullable
    OrderState state(String status) {
        return states.computeIfAbsent(
                        status,
                        typed -> Optional.ofNullable(configuredStates.get(Names.key(typed)))
                                .or(() -> Optional.ofNullable(usualState(typed))))
                .orElse(null);
    }

    /** Null where the row does not say. */
    public @Nullable OrderState state(RowValues values) {
        if (values.header().has(Column.CANCELLED)
                && "yes".equals(Vocabulary.ANSWERS.meaning(values.text(Column.CANCELLED)))) {
            return OrderState.CANCELLED;
        }
        OrderState stated = values.header().has(Column.STATUS) ? state(values.text(Column.STATUS)) : null;
        return stated == null && (isNotDone(values) || neverStarted(values)) && !showsWork(values)
                ? OrderState.OPEN
                : stated;
    }

    private static boolean isNotDone(RowValues values) {
        return values.header().has(Column.DONE) && "no".equals(Vocabulary.ANSWERS.meaning(values.text(Column.DONE)));
    }

    private static boolean neverStarted(RowValues values) {
        return !values.isUndated(Column.ORDER_DATE) && values.isUndated(Column.START) && values.isUndated(Column.END);
    }

    /** Whether hours or money stand against the row. */
    public static boolean showsWork(RowValues values) {
        return isFigure(values.text(Column.DOWNTIME)) || isFigure(values.text(Column.COST));
    }

    /** Whether a cell holds an amount other than zero. */
    static boolean isFigure(String cell) {
        return cell.chars().anyMatch(c -> c >= '1' && c <= '9');
    }

    public boolean isConfigured(String code) {
        return configuredTypes.containsKey(Names.key(code));
    }

    /** What such a code means at most sites, or what the words in a longer one suggest. It is a guess, and may be null. */
    public static @Nullable EventType usualType(String code) {
        EventType exact = named(Vocabulary.TYPES.meaning(code));
        EventType usual = exact == null ? named(Vocabulary.USUAL_CODES.meaning(code)) : exact;
        if (usual != null) {
            return usual;
        }
        Set<String> meanings = Vocabulary.TYPES.meaningsIn(code);
        meanings = meanings.isEmpty() ? Vocabulary.USUAL_CODES.meaningsIn(code) : meanings;
        if (meanings.contains("preventive") && isNegated(code)) {
            return EventType.FAILURE;
        }
        if (meanings.equals(Set.of("shutdown"))) {
            // "No material today" is one for all its no.
            return EventType.SHUTDOWN;
        }
        if (meanings.size() > 1) {
            // "Planned inspection" is an inspection, but "planned repair" is anyone's guess.
            return meanings.size() == 2 && meanings.contains("preventive") && !meanings.contains("failure")
                    ? named(meanings.stream()
                            .filter(name -> !name.equals("preventive"))
                            .findFirst()
                            .orElse(null))
                    : null;
        }
        return meanings.isEmpty() || isNegated(code)
                ? null
                : named(meanings.iterator().next());
    }

    /** Planned work or a production stop. Not lubrication and the like, which also name causes of failure. */
    public static boolean isPlainlyNoFailure(String reason) {
        EventType usual = usualType(reason);
        if (usual == EventType.SHUTDOWN) {
            return Vocabulary.TYPES.meaning(reason) != null
                    || Vocabulary.USUAL_CODES.meaningsIn(reason).contains("shutdown");
        }
        return usual == EventType.PREVENTIVE
                && (Vocabulary.USUAL_CODES.meaning(reason) != null
                        || Vocabulary.TYPES.meaningsIn(reason).contains("preventive"));
    }

    public static @Nullable OrderState usualState(String status) {
        Set<String> meanings = Vocabulary.ORDER_STATES.meaningsIn(status);
        if (meanings.contains("cancelled")) {
            return OrderState.CANCELLED;
        }
        if (meanings.contains("done")) {
            return isNegated(status)
                            && Words.of(status).size() <= 3
                            && Hint.NEGATION.is(Words.of(status).get(0))
                    ? OrderState.OPEN
                    : OrderState.DONE;
        }
        return meanings.contains("open") ? OrderState.OPEN : null;
    }

    private static boolean isNegated(String text) {
        return Words.of(text).stream().anyMatch(Hint.NEGATION::is);
    }

    private @Nullable EventType flagged(String cell) {
        String answer = cell.isEmpty() ? "no" : Vocabulary.ANSWERS.meaning(cell);
        if (typeOfYes == null || answer == null) {
            return null;
        }
        return answer.equals("yes") == (typeOfYes == EventType.FAILURE) ? EventType.FAILURE : EventType.PREVENTIVE;
    }

    private static @Nullable EventType named(@Nullable String name) {
        return name == null ? null : EventType.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
