package andal.report.manager;

import andal.analysis.review.Review;
import andal.report.Display;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import java.util.List;

/** The three pages that follow page one. Each keeps to one page. */
public record ManagerPages(Catalogue parts, Display display, ChartStyle style) {
    public List<Block> blocks() {
        if (parts.ranked().isEmpty()) {
            return List.of();
        }
        Block proposal = Economy.page(display, economy -> new ProposalPage(parts, style, economy).blocks());
        Review review = parts.result().review();
        return review == null
                ? List.of(proposal)
                : List.of(
                        Economy.page(
                                display, economy -> new LossesPage(parts, review.losses(), style, economy).blocks()),
                        proposal,
                        Economy.page(display, economy -> new ComingPage(parts, review, style, economy).blocks()));
    }
}
