package andal.ingest.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a text into words. Each spelling is worked out once, which is what makes a million rows quick. */
final class WordReader {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int MOST_JOINED = 3;
    /** A part is named near the beginning, and matching grows faster than a text's length. */
    private static final int MOST_TOKENS = 120;

    private static final int LONGEST_POSITION = 2;

    private final Lexicon lexicon;
    private final Map<String, Reading> readings = new ConcurrentHashMap<>();
    private final Map<String, Optional<Reading>> joinings = new ConcurrentHashMap<>();

    /** {@code beforeDot} is null where a dot after it ends a sentence. */
    private record Reading(
            String folded, List<Word> words, @Nullable List<Word> beforeDot, boolean begins) {}

    WordReader(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    Lexicon lexicon() {
        return lexicon;
    }

    List<Slot> read(String text) {
        List<Token> tokens = Token.split(text);
        List<Slot> slots = new ArrayList<>(tokens.size() + 2);
        boolean abbreviated = false;
        int at = 0;
        while (at < Math.min(tokens.size(), MOST_TOKENS)) {
            Token token = tokens.get(at);
            if (at > 0 && (token.gap() == Token.Gap.PAUSE || (token.gap() == Token.Gap.DOT && !abbreviated))) {
                slots.add(new Slot(Word.PAUSE, Slot.NONE, ",", false));
            }
            Reading reading =
                    token.isNumeric() ? number(token.text()) : remembered(readings, token.text(), this::reading);
            Span span = longestSpan(tokens, at, reading);
            boolean dotted =
                    span.end() < tokens.size() && tokens.get(span.end()).gap() == Token.Gap.DOT;
            List<Word> beforeDot = dotted ? span.reading().beforeDot() : null;
            abbreviated = beforeDot != null;
            for (Word word : beforeDot == null ? span.reading().words() : beforeDot) {
                slots.add(new Slot(word, at, span.typed(), token.gap() == Token.Gap.NONE));
            }
            at = span.end();
        }
        return slots;
    }

    private record Span(Reading reading, String typed, int end) {}

    /** "Gear box", "o ring" and "change out" are one word each. */
    private Span longestSpan(List<Token> tokens, int from, Reading first) {
        Span longest = new Span(first, tokens.get(from).text(), from + 1);
        Reading sofar = first;
        String typed = longest.typed();
        for (int next = from + 1; sofar.begins() && next < Math.min(tokens.size(), from + MOST_JOINED); next++) {
            Token token = tokens.get(next);
            boolean initial = tokens.get(next - 1).text().length() == 1;
            if (token.isNumeric() || token.gap() == Token.Gap.PAUSE || (token.gap() == Token.Gap.DOT && !initial)) {
                break;
            }
            typed = typed + ' ' + token.text();
            Optional<Reading> joined = remembered(joinings, typed, this::joining);
            if (joined.isEmpty()) {
                break;
            }
            sofar = joined.get();
            longest = sofar.words().isEmpty() ? longest : new Span(sofar, typed, next + 1);
        }
        return longest;
    }

    private Reading reading(String spelling) {
        String folded = lexicon.fold(spelling);
        List<Word> words = lexicon.read(spelling);
        return new Reading(
                folded, words, isShort(folded, words) ? words : lexicon.completed(folded), lexicon.begins(folded));
    }

    private Optional<Reading> joining(String spellings) {
        String folded = lexicon.fold(spellings);
        List<Word> words = lexicon.listed(folded);
        boolean begins = lexicon.begins(folded);
        if (words == null) {
            return begins ? Optional.of(new Reading(folded, List.of(), null, true)) : Optional.empty();
        }
        return Optional.of(new Reading(folded, words, isShort(folded, words) ? words : null, begins));
    }

    private boolean isShort(String folded, List<Word> words) {
        return lexicon.isAbbreviation(folded) || words.get(0).kind().isTransparent() || folded.length() <= 2;
    }

    private static Reading number(String digits) {
        int from = 0;
        while (from < digits.length() - 1 && digits.charAt(from) == '0') {
            from++;
        }
        String key = digits.substring(from);
        Kind kind = digits.length() <= LONGEST_POSITION ? Kind.NUMBER : Kind.CODE;
        return new Reading(key, List.of(Word.unlisted(key, key, kind)), null, false);
    }

    private static <T> T remembered(Map<String, T> memory, String spelling, Function<String, T> work) {
        T known = memory.get(spelling);
        if (known == null) {
            known = work.apply(spelling);
            if (memory.size() < MOST_REMEMBERED) {
                memory.put(spelling, known);
            }
        }
        return known;
    }
}
