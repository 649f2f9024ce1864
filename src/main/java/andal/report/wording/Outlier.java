package andal.report.wording;

import andal.analysis.fleet.FleetResult;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.Instruction;
import java.util.Comparator;
import java.util.List;

/** A component that fails far more often than its like parts, so that it needs a cause found and not a shorter interval. */
public record Outlier(FleetResult.Member member) {
    /** The greatest excess first. */
    public static List<Outlier> among(List<FleetResult> fleets) {
        return fleets.stream()
                .flatMap(fleet -> fleet.members().stream())
                .filter(FleetResult.Member::wellAbove)
                .sorted(Comparator.comparingDouble(member -> member.expectedFailures() - member.failures()))
                .map(Outlier::new)
                .toList();
    }

    public ComponentId id() {
        return new ComponentId(member.machine(), member.component());
    }

    public Instruction instruction(Display display, Catalogue parts) {
        return new Instruction(
                display.say("cause.outlier", LikeParts.alone(parts.get(id())).subject(display)),
                display.say(
                        "cause.outlier.detail",
                        display.counted("failures", member.failures()),
                        display.about(member.expectedFailures())));
    }
}
