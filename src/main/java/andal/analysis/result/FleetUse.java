package andal.analysis.result;

import andal.lifedata.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * How a component's fleet bears on it.
 *
 * @param shared whether the members share their lives or their shape, which they do unless the test rejects it
 * @param failures of all members together
 */
public record FleetUse(
        String name,
        int members,
        int failures,
        boolean shared,
        @Nullable TestResult test) {}
