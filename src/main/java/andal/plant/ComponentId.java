package andal.plant;

import java.util.Comparator;

/** A component of a machine, in the one spelling that the report uses. */
public record ComponentId(String machine, String component) implements Comparable<ComponentId> {
    private static final Comparator<ComponentId> ORDER =
            Comparator.comparing(ComponentId::machine).thenComparing(ComponentId::component);

    @Override
    public int compareTo(ComponentId other) {
        return ORDER.compare(this, other);
    }
}
