package andal.plant;

import java.util.List;

/**
 * A system that works while at least {@code required} of its members do: all for series, one for parallel.
 *
 * @param members names of machines, subsystems or other systems, as typed
 */
public record SystemDefinition(String name, int required, List<String> members) {}
