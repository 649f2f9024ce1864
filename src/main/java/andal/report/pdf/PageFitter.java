package andal.report.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.type.BandTypeEnum;

/**
 * Keeps a {@link Block.Page} on its page, and fills it. Each draft is laid out on trial, so the fit holds for any paper,
 * font and edited template.
 */
record PageFitter(JasperReport report, Filler filler) {
    /** For the white space that ends a band, which no element shows. */
    private static final int MARGIN = 9;

    /** Lays blocks out, from the top of a page. */
    interface Filler {
        JasperPrint fill(List<Block> blocks) throws JRException;
    }

    /** The same blocks, with each page replaced by its draft. */
    List<Block> fit(List<Block> blocks) throws JRException {
        List<Block> fitted = new ArrayList<>();
        List<Block> above = List.of();
        for (Block block : blocks) {
            if (block instanceof Block.Page page) {
                Trial trial = firstThatFits(page, above);
                List<Block> grown = grown(trial, above);
                fitted.addAll(grown);
                boolean nextFollowsOn =
                        trial.spare() + MARGIN - heights(grown) + heights(trial.draft()) >= roomForAPage();
                above = nextFollowsOn ? joined(above, grown) : List.of();
            } else {
                fitted.add(block);
            }
        }
        return fitted;
    }

    private record Trial(List<Block> draft, int spare) {}

    /** The last draft is used even where a template leaves it too little room. */
    private Trial firstThatFits(Block.Page page, List<Block> above) throws JRException {
        List<Block> draft = List.of();
        for (Supplier<List<Block>> next : page.drafts()) {
            draft = next.get();
            JasperPrint print = filler.fill(joined(above, draft));
            if (print.getPages().size() == 1) {
                return new Trial(draft, Math.max(0, spare(print)));
            }
        }
        return new Trial(draft, 0);
    }

    private int spare(JasperPrint print) {
        int floor = report.getPageHeight()
                - report.getBottomMargin()
                - Stream.of(report.getPageFooter(), report.getColumnFooter())
                        .mapToInt(band -> band == null ? 0 : band.getHeight())
                        .sum();
        int used = print.getPages().get(0).getElements().stream()
                .filter(PageFitter::flows)
                .mapToInt(element -> element.getY() + element.getHeight())
                .filter(bottom -> bottom <= floor)
                .max()
                .orElse(floor);
        return floor - used - MARGIN;
    }

    private static boolean flows(JRPrintElement element) {
        return element.getOrigin() == null || element.getOrigin().getBandType() != BandTypeEnum.BACKGROUND;
    }

    private int roomForAPage() {
        return Stream.ofNullable(report.getGroups())
                .flatMap(Arrays::stream)
                .filter(group -> group.getName().equals(Block.Room.PAGE.key()))
                .mapToInt(group -> group.getMinHeightToStartNewPage())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** A band may need more room to start than it takes in the end, so the growth is tried too. */
    private List<Block> grown(Trial trial, List<Block> above) throws JRException {
        List<Block> draft = trial.draft();
        for (int spare = trial.spare() - (draft.get(draft.size() - 1) instanceof Grid ? MARGIN : 0);
                spare > 0;
                spare -= 2 * MARGIN) {
            List<Block> grown = grown(draft, spare);
            if (heights(grown) == heights(draft)
                    || filler.fill(joined(above, grown)).getPages().size() == 1) {
                return grown;
            }
        }
        return draft;
    }

    /** Shares the spare room among the panels, by how much each can take. */
    private static List<Block> grown(List<Block> draft, int spare) {
        int wanted = panels(draft)
                .mapToInt(panel -> panel.mostHeight() - panel.height())
                .sum();
        double share = Math.min(1, (double) spare / Math.max(1, wanted));
        return draft.stream()
                .map(block -> block instanceof Block.Panel panel
                        ? new Block.Panel(
                                panel.picture(),
                                panel.height() + (int) (share * (panel.mostHeight() - panel.height())),
                                panel.mostHeight())
                        : block)
                .toList();
    }

    private static int heights(List<Block> blocks) {
        return panels(blocks).mapToInt(Block.Panel::height).sum();
    }

    private static Stream<Block.Panel> panels(List<Block> blocks) {
        return blocks.stream().filter(Block.Panel.class::isInstance).map(Block.Panel.class::cast);
    }

    private static List<Block> joined(List<Block> first, List<Block> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
