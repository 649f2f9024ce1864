package andal.analysis.result;

import andal.plant.ComponentId;
import andal.plant.Keyed;
import java.util.List;

/**
 * A machine, subsystem or system, which works while {@code required} of its members do.
 *
 * @param members names of the subsystems, machines or systems directly inside it
 * @param components the components directly inside it, which are in series
 * @param componentsLeftOut those at any depth that lack a figure, and so count as never stopping
 */
public record SystemResult(
        String name,
        Kind kind,
        int required,
        List<String> members,
        List<ComponentId> components,
        int componentsLeftOut,
        SystemFigures existing,
        SystemFigures proposed) {
    /** The level of a block in the diagram. */
    public enum Kind implements Keyed {
        SUBSYSTEM,
        MACHINE,
        SYSTEM
    }
}
