package andal.report.wording;

import andal.analysis.modes.ModeResult;
import andal.analysis.result.ComponentResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One failure mode over some components.
 *
 * @param clearest the mode on the component where it struck most often
 */
public record ModeTally(int failures, ModeResult clearest) {
    /** The commonest first. */
    public static List<ModeTally> of(List<ComponentResult> components) {
        Map<String, ModeTally> byName = new TreeMap<>();
        for (ComponentResult component : components) {
            for (ModeResult mode : component.modes()) {
                byName.merge(mode.name(), new ModeTally(mode.failures(), mode), ModeTally::plus);
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparingInt(tally -> -tally.failures))
                .toList();
    }

    public String name() {
        return clearest.name();
    }

    private ModeTally plus(ModeTally other) {
        return new ModeTally(
                failures + other.failures, other.clearest.failures() > clearest.failures() ? other.clearest : clearest);
    }
}
