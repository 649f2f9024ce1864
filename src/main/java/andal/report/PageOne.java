package andal.report;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.JobSettings;
import andal.report.front.PageOneWriter;
import java.util.List;

/**
 * What a manager reads, in the PDF and in the mail alike.
 *
 * @param basis what the figures cover
 * @param news what was observed, and what changed since the last report
 */
public record PageOne(
        String title,
        String subtitle,
        String note,
        String headline,
        List<Comparison> figures,
        String basis,
        List<Instruction> actions,
        String otherActions,
        List<String> news,
        List<String> warnings) {
    /** One figure under both policies. */
    public record Comparison(String label, String existing, String proposed, String difference) {}

    public static PageOne of(JobSettings job, PlantResult result, Edition edition) {
        return new PageOneWriter(job, result, edition, new Display(job)).write();
    }
}
