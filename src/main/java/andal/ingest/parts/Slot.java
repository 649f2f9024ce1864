package andal.ingest.parts;

/** A word in its place in one text. {@link Sentence} fills in what its neighbours show. */
final class Slot {
    static final int NONE = -1;

    final Word word;
    /** Equal for the words of one compound. */
    final int token;
    /** The token as typed, in lower case. */
    final String typed;
    /** No space stands before it, as in "P2" and "24V". */
    final boolean glued;

    /** What it is here, which for a doubtful word is not always what the glossary says. */
    Kind kind;
    /** Equal for the words of one name, with the positions and numbers around them. */
    int group = NONE;
    /** The lower, the likelier it is the part that the text is about. */
    int rank = Integer.MAX_VALUE;

    Slot(Word word, int token, String typed, boolean glued) {
        this.word = word;
        this.token = token;
        this.typed = typed;
        this.glued = glued;
        this.kind = word.kind();
    }
}
