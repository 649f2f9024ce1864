package andal.ingest.parts;

import org.jspecify.annotations.Nullable;

/**
 * A word, whichever way it was spelt.
 *
 * @param key equal for all its inflections, abbreviations and typos
 * @param spelling in full and in lower case
 * @param glossary null for a word that none lists
 * @param doubtful it has a second meaning, so its neighbours decide: "grease" may be a verb or a noun
 */
record Word(
        String key,
        String spelling,
        Kind kind,
        Sense sense,
        @Nullable Glossary glossary,
        boolean doubtful) {
    static final Word PAUSE = unlisted(",", ",", Kind.PAUSE);

    /** What a glossary says beyond the kind. */
    sealed interface Sense {}

    record Plain() implements Sense {}

    record Does(Action action) implements Sense {}

    /** A fatal symptom leaves no part to put back in service. */
    record Shows(String mode, boolean fatal) implements Sense {}

    record Sits(Position position) implements Sense {}

    static Word unlisted(String key, String spelling, Kind kind) {
        return new Word(key, spelling, kind, new Plain(), null, false);
    }

    Word withDoubt(boolean doubt) {
        return doubt == doubtful ? this : new Word(key, spelling, kind, sense, glossary, doubt);
    }
}
