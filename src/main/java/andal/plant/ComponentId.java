package andal.plant;

import org.jspecify.annotations.Nullable;

/** A component of a machine, in the one spelling that the report uses. */
public record ComponentId(String machine, String component) implements Comparable<ComponentId> {
    @Override
    public int compareTo(ComponentId other) {
        int order = machine.compareTo(other.machine);
        return order == 0 ? component.compareTo(other.component) : order;
    }

    // Written out, since the generated hash collides for numbered names and is slow under the quick compiler.
    @Override
    public int hashCode() {
        return machine.hashCode() * 8191 + component.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComponentId id && machine.equals(id.machine) && component.equals(id.component);
    }
}
