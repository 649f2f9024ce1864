package andal.analysis;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.Evidence;
import andal.analysis.result.Obstacle;
import andal.lifedata.SelectedModel;
import andal.lifedata.TestResult;
import andal.plant.ComponentSetting;
import andal.plant.RepairKind;
import andal.repairable.PowerLawFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds why a component's options cannot be weighed at all. */
final class Hindrance {
    /** Below this p-value a power law says nothing of what a replacement would give. */
    private static final double PLAINLY_WRONG = 0.005;

    /** An obstacle, and the key of the sentence that explains it. */
    record Found(Obstacle obstacle, String phrase) {}

    private Hindrance() {}

    /** Null where nothing hinders. */
    static @Nullable Found of(Case facts, List<ComponentSetting> missing) {
        ComponentHistory component = facts.component();
        if (component.retired() || component.mixed()) {
            return component.retired()
                    ? new Found(Obstacle.RETIRED, "keep.retired")
                    : new Found(Obstacle.MANY_PARTS, "keep.many-parts");
        }
        if (!hasEnoughRecord(facts)) {
            return fewFailures(facts);
        }
        String unfit = facts.diagnosis().repairKind() == RepairKind.MINIMAL ? noProcess(facts) : noLife(facts);
        if (unfit != null) {
            return new Found(Obstacle.NO_MODEL, unfit);
        }
        return missing.isEmpty() ? null : new Found(Obstacle.SETTING, "undecided.settings");
    }

    static Found fewFailures(Case facts) {
        int failures = failures(facts);
        Grounds grounds = facts.grounds();
        String phrase = failures == 0 && facts.component().observed().failureEvents() > 0
                ? "undecided.first"
                : "undecided.few." + Math.min(failures, 2);
        return new Found(
                Obstacle.FEW_FAILURES,
                grounds != null && grounds.support().components() > 1 ? "undecided.few.alike" : phrase);
    }

    /** Those that its advice would rest on. */
    static int failures(Case facts) {
        Grounds grounds = facts.grounds();
        return grounds == null
                ? facts.diagnosis().failures()
                : grounds.support().failures();
    }

    /** For a part that gets planned jobs, a life that one of them ended counts too. */
    private static boolean hasEnoughRecord(Case facts) {
        Grounds grounds = facts.grounds();
        int jobs = grounds != null && grounds.isAveraged() && facts.existing().hasPlannedJobs()
                ? grounds.support().plannedJobs()
                : 0;
        return failures(facts) + jobs >= facts.costing().job().analysis().minFailures();
    }

    private static @Nullable String noProcess(Case facts) {
        if (facts.grounds() == null) {
            return facts.component().orderKnown() ? "undecided.no-process" : "undecided.order";
        }
        PowerLawFit fit = facts.diagnosis().powerLaw();
        TestResult test = fit == null ? null : fit.cramerVonMises();
        return test != null
                        && test.pValue() < PLAINLY_WRONG
                        && facts.grounds().evidence().modelRejected()
                ? "undecided.rejected"
                : null;
    }

    private static @Nullable String noLife(Case facts) {
        Grounds grounds = facts.grounds();
        Evidence.Source source = grounds == null
                ? Evidence.Source.SELECTED_FIT
                : grounds.evidence().source();
        int failures = failures(facts);
        if (source != Evidence.Source.LIKE_PARTS
                && failures > 0
                && !facts.sample().showsSpread()) {
            return failures > 1
                    ? "undecided.equal"
                    : facts.existing().hasPlannedJobs() && source == Evidence.Source.OWN ? null : "undecided.single";
        }
        if (source != Evidence.Source.SELECTED_FIT) {
            return null;
        }
        SelectedModel life = facts.diagnosis().life();
        if (life == null || grounds == null) {
            return "undecided.no-fit";
        }
        return facts.component().settings().distribution() != null && !life.pinned() ? "undecided.pin" : null;
    }
}
