package andal.report.pdf;

import andal.plant.Keyed;
import andal.plant.ReportSettings;

/** The layouts in {@code report-templates}. */
enum Template implements Keyed {
    REPORT,
    PAGE_ONE,
    TABLE,
    PANEL;

    String fileName() {
        return key() + ".jrxml";
    }

    /** Only the outermost one depends on the paper. */
    String compiledName(ReportSettings.Paper paper) {
        return key() + (this == REPORT ? "-" + paper.key() : "") + ".jasper";
    }
}
