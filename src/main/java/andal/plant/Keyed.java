package andal.plant;

import java.util.Locale;

/** An enum constant with a spelling in job files and results, such as {@code run-to-failure}. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
