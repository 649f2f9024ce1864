package andal.ingest;

import andal.ingest.vocabulary.Words;
import java.util.List;

/** The former home of {@link Words#of}. */
final class Heading {
    private Heading() {}

    static List<String> words(String text) {
        return Words.of(text);
    }
}
