package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.Obstacle;
import andal.lifedata.SelectedModel;
import andal.plant.ComponentSetting;
import andal.plant.RepairKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds why a component's options cannot be weighed at all. */
final class Hindrance {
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
        return missing.isEmpty()
                ? null
                : new Found(
                        Obstacle.SETTING,
                        Stakes.hidesTheRealFailure(facts) ? "undecided.small-repairs" : "undecided.settings");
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

    /** For a part that gets planned jobs, each life that one of them ended counts too. */
    private static boolean hasEnoughRecord(Case facts) {
        Grounds grounds = facts.grounds();
        int needed = facts.costing().job().analysis().minFailures();
        if (grounds == null || !grounds.isAveraged()) {
            return failures(facts) >= needed;
        }
        Support support = grounds.support();
        return support.tellingFailures() + (facts.existing().hasPlannedJobs() ? support.plannedJobs() : 0) >= needed;
    }

    private static @Nullable String noProcess(Case facts) {
        if (facts.grounds() == null) {
            return facts.component().orderKnown() ? "undecided.no-process" : "undecided.order";
        }
        return Processes.isPlainlyWrong(facts.diagnosis().powerLaw()) ? "undecided.rejected" : null;
    }

    private static @Nullable String noLife(Case facts) {
        Grounds grounds = facts.grounds();
        boolean averaged = grounds != null && grounds.isAveraged();
        boolean borrows = grounds != null && averaged && grounds.support().components() > 1;
        int failures = failures(facts);
        if (!borrows && failures > (averaged ? 1 : 0) && !facts.sample().showsSpread()) {
            return failures > 1 ? "undecided.equal" : "undecided.single";
        }
        SelectedModel life = facts.diagnosis().life();
        if (averaged) {
            return null;
        }
        if (life == null) {
            return "undecided.no-fit";
        }
        return facts.component().settings().distribution() != null && !life.pinned() ? "undecided.pin" : null;
    }
}
