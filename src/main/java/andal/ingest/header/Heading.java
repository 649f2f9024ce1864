package andal.ingest.header;

import andal.ingest.cell.DurationPicture;
import andal.ingest.cell.MoneyText;
import andal.ingest.cell.Span;
import andal.ingest.vocabulary.Currencies;
import andal.ingest.vocabulary.Hint;
import andal.ingest.vocabulary.Vocabulary;
import andal.ingest.vocabulary.Vocabulary.Meaning;
import andal.ingest.vocabulary.Words;
import andal.plant.LifeUnit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A header cell, without its case, spacing and punctuation. */
public final class Heading {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[【]([^)\\]】]*)[)\\]】]");
    private static final Set<String> MEASURES =
            Set.of("downtime", "repair_hours", "life", "age", "entry", "meter", "odometer", "lower", "upper");
    private static final Set<String> NAMES = Set.of("machine", "asset", "place", "unit", "component", "type", "id");
    private static final int LONGEST = 120;
    private static final int SHORTEST_SUFFIX = 5;

    private final String whole;
    private final List<String> words;
    private final List<String> outside;
    private final List<String> stem;
    private final DurationPicture picture;
    private final @Nullable String currency;
    private final double multiple;
    private final @Nullable String datePart;
    private @Nullable Span unit;
    private @Nullable LifeUnit use;
    private @Nullable String strangeUnit;
    /** The words outside brackets, less every unit and filler among them. */
    private String core = "";

    private Heading(String typed) {
        String text = typed.length() > LONGEST ? "" : Normalizer.normalize(typed, Normalizer.Form.NFKC);
        this.words = Words.of(text);
        this.whole = typed.length() > LONGEST ? typed : String.join("", words);
        this.outside = Words.of(BRACKETS.matcher(text).replaceAll(" "));
        this.picture = DurationPicture.of(text);
        this.currency = MoneyText.currency(text.replace('_', ' '));
        this.multiple = MoneyText.multiple(words);
        this.datePart = datePartOf(outside);
        this.stem = new ArrayList<>(outside);
        BRACKETS.matcher(text).results().forEach(brackets -> readBrackets(brackets.group(1)));
        while (stem.size() > 1 && isTrailer(stem.get(stem.size() - 1))) {
            noteUnit(stem.remove(stem.size() - 1));
        }
        for (String word : outside) {
            boolean isUnit = word.length() > 2 && noteUnit(word);
            core += isUnit || Hint.FILLER.is(word) || Hint.QUALIFIER.is(word) ? "" : withoutUnitSuffix(word);
        }
    }

    public static Heading of(String text) {
        return new Heading(text);
    }

    /** All of it. */
    public String whole() {
        return whole;
    }

    /** Without brackets or a trailing unit. */
    public String bare() {
        return String.join("", stem);
    }

    /** The unit of time that it names. */
    public @Nullable Span unit() {
        return unit;
    }

    /** The distance or the cycles that it counts. */
    public @Nullable LifeUnit use() {
        return use;
    }

    /** What a counter counts that names no unit. */
    public LifeUnit usualUse() {
        return Hint.DISTANCE.isIn(whole) ? LifeUnit.KM : LifeUnit.CYCLES;
    }

    /** Units of time convert into each other, and no others do. */
    public boolean agreesWith(LifeUnit wanted) {
        return use == null ? unit == null || wanted.isTime() : use == wanted;
    }

    /** What stands where a unit would, in brackets or after a word for downtime, and is no known one. */
    public @Nullable String strangeUnit() {
        if (unit != null || picture != DurationPicture.UNSTATED) {
            return null;
        }
        if (strangeUnit != null || outside.size() < 2 || in(Vocabulary.COLUMNS) != null) {
            return strangeUnit;
        }
        String last = outside.get(outside.size() - 1);
        Meaning rest =
                of(String.join(" ", outside.subList(0, outside.size() - 1))).column();
        return rest != null && rest.name().equals("downtime") && !Hint.QUALIFIER.is(last) ? last : null;
    }

    public DurationPicture picture() {
        return picture;
    }

    /** What it would count money in, such as 1000. */
    public double multiple() {
        return multiple;
    }

    public @Nullable String currency() {
        return currency;
    }

    /** Its meaning, with or without its brackets, trailing units and small words. */
    public @Nullable Meaning in(Vocabulary vocabulary) {
        return Stream.of(whole, withoutFillers(words), bare(), withoutFillers(stem))
                .map(vocabulary::find)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Its meaning in a log, where a unit may stand anywhere: "Minutes down" is a downtime, and "Machine hours" no machine. */
    @Nullable
    Meaning column() {
        Meaning exact = Vocabulary.COLUMNS.find(whole);
        if (exact != null) {
            return exact;
        }
        Meaning meaning = in(Vocabulary.COLUMNS);
        boolean timeOfDay = meaning != null && meaning.name().endsWith("-time");
        if (unit != null && !timeOfDay && (Hint.IDLE.is(core) || Hint.IDLE.is(bare()))) {
            return new Meaning("downtime", Integer.MAX_VALUE);
        }
        if (meaning != null) {
            boolean measured = (unit != null || use != null) && stem.size() < outside.size();
            return measured && NAMES.contains(meaning.name()) ? null : meaning;
        }
        Meaning measure = Vocabulary.COLUMNS.find(core);
        return measure != null && MEASURES.contains(measure.name()) ? measure : null;
    }

    /** "year" for "Year" or "Start year", and so on; null for any other header. */
    public @Nullable String datePart() {
        return datePart;
    }

    private static @Nullable String datePartOf(List<String> outside) {
        List<String> rest = outside.stream()
                .filter(word -> !Hint.FILLER.is(word) && !Hint.START.is(word) && !Hint.END.is(word))
                .toList();
        Meaning part = rest.size() == 1 ? Vocabulary.DATE_PARTS.find(rest.get(0)) : null;
        return part == null ? null : part.name();
    }

    private void readBrackets(String text) {
        // A picture such as (d/m/y) or (h:mm) is no unit.
        List<String> inside = Words.of(text).stream()
                .filter(word -> !Hint.QUALIFIER.is(word) && !Hint.FILLER.is(word))
                .toList();
        boolean known = inside.size() == 1 ? noteUnit(inside.get(0)) : text.length() == 1 && noteUnit(text);
        if (!known && !inside.isEmpty() && !text.contains(":")) {
            strangeUnit = text.strip();
        }
    }

    private static boolean isTrailer(String word) {
        return Vocabulary.TIME_UNITS.find(word) != null
                || Vocabulary.USE_UNITS.find(word) != null
                || Hint.FILLER.is(word)
                || Currencies.named(word) != null;
    }

    /** Returns whether the word is a unit. The first one found stays. */
    private boolean noteUnit(String word) {
        Span span = Span.named(word);
        String counted = Vocabulary.USE_UNITS.meaning(word);
        if (unit == null && use == null) {
            unit = span;
            use = counted == null ? null : LifeUnit.valueOf(counted.toUpperCase(Locale.ROOT));
        }
        return span != null || counted != null;
    }

    /** As in Ausfallminuten. */
    private String withoutUnitSuffix(String word) {
        int shortest = Words.isUnspaced(word) ? 2 : SHORTEST_SUFFIX;
        for (int i = 2; i <= word.length() - shortest; i++) {
            if (Vocabulary.TIME_UNITS.find(word.substring(i)) != null && noteUnit(word.substring(i))) {
                return word.substring(0, i);
            }
        }
        return word;
    }

    private static String withoutFillers(List<String> words) {
        return IntStream.range(0, words.size())
                .filter(i -> i == 0 || i == words.size() - 1 || !Hint.FILLER.is(words.get(i)))
                .mapToObj(words::get)
                .collect(Collectors.joining());
    }
}
