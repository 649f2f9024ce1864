package andal.report.workbook;

import andal.analysis.result.Changes;
import andal.analysis.result.PlantResult;
import andal.analysis.review.Review;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.wording.Catalogue;
import java.io.IOException;
import org.dhatim.fastexcel.Workbook;

/** Every sheet, in the order of the report. */
public final class Sheets {
    private Sheets() {}

    public static void write(ReportContent content, Workbook workbook) throws IOException {
        Display display = new Display(content.job());
        PlantResult result = content.result();
        PlantSheets plant = new PlantSheets(content, result, display, workbook);
        LikePartSheets alike = new LikePartSheets(content.job(), display, workbook, new Catalogue(result));
        plant.plant();
        alike.advice();
        new ComponentSheets(content.job(), display, workbook, result.components()).write();
        Changes changes = content.edition().changes();
        if (changes != null) {
            alike.changedAdvice(changes);
        }
        alike.models();
        Review review = result.review();
        if (review != null) {
            new ReviewSheets(content.job(), display, workbook, result, review).write();
        }
        plant.systemsAndMonths();
        plant.plan(result.plan());
        plant.sparesAndModes(result.plan());
        plant.provenance();
    }
}
