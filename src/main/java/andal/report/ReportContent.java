package andal.report;

import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.ReportSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Everything that a report shows.
 *
 * @param settings in force, by their keys in the job file
 * @param curves the points of a component's charts
 */
public record ReportContent(
        JobSettings job,
        PlantResult result,
        Edition edition,
        List<InputFile> files,
        Map<String, String> settings,
        Function<ComponentResult, ComponentCurves> curves) {
    /** Whether the engineer's pages show every method. */
    public boolean inFull() {
        return job.report().detail() == ReportSettings.Detail.FULL;
    }
}
