package andal.ingest.cell;

import andal.ingest.vocabulary.Vocabulary;
import andal.plant.LifeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a distance or a count of cycles, with or without its unit: 6700 or 6,700 km. */
public final class UseText {
    private UseText() {}

    /** Null if it is no number, or names another unit. The function reads a plain number. */
    public static @Nullable Double amount(String text, LifeUnit unit, Function<String, @Nullable Double> numbers) {
        int end = text.length();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        boolean fits = end == text.length() || unit.key().equals(Vocabulary.USE_UNITS.meaning(text.substring(end)));
        return fits ? numbers.apply(text.substring(0, end)) : null;
    }
}
