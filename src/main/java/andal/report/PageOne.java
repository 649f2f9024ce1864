package andal.report;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.JobSettings;
import andal.report.front.FrontPage;
import andal.report.front.Glance;
import andal.report.wording.Catalogue;
import java.util.List;

/**
 * What a manager reads, in the PDF and in the mail alike.
 *
 * @param basis what the figures cover
 * @param otherActions one line on all that the actions leave out
 * @param news what changed since the last report
 * @param glance the indicators and the charts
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
        List<String> warnings,
        Glance glance) {
    /** A page of words alone. */
    public PageOne(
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
        this(title, subtitle, note, headline, figures, basis, actions, otherActions, news, warnings, Glance.NONE);
    }

    /** One figure under both policies. */
    public record Comparison(String label, String existing, String proposed, String difference) {}

    /** With nothing shortened for lack of room. */
    public static PageOne of(JobSettings job, PlantResult result, Edition edition) {
        return new FrontPage(job, new Catalogue(result), edition).inFull();
    }
}
