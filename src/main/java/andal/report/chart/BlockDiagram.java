package andal.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A reliability block diagram of one level: members in a row for a series, and stacked between two rails otherwise. */
public final class BlockDiagram implements Picture {
    public static final int WIDTH = 515;

    private static final double LINE = 9;
    private static final double PADDING = 4;
    private static final double GAP = 11;
    private static final int MOST_IN_ROW = 4;
    private static final double STACKED_WIDTH = 240;

    private final ChartStyle style;
    private final Lettering lettering;
    private final boolean series;
    private final List<Placed> placed = new ArrayList<>();

    /** A member, with one line for each figure. */
    public record Box(String name, List<Figure> figures) {}

    /** A figure under both policies; the second is empty where they are the same. */
    public record Figure(String label, String existing, String proposed) {}

    private record Placed(Box box, List<String> name, Rectangle2D bounds) {}

    public BlockDiagram(ChartStyle style, List<Box> boxes, boolean series) {
        this.style = style;
        this.series = series;
        this.lettering = Lettering.of(style.fonts(), ChartStyle.TEXT_SIZE);
        double needed = boxes.stream()
                        .flatMap(box -> box.figures().stream())
                        .mapToDouble(figure ->
                                lettering.width(figure.label() + "  " + figure.existing() + " → " + figure.proposed()))
                        .max()
                        .orElse(0)
                + 2 * PADDING;
        int perRow = series ? Math.min(Math.min(MOST_IN_ROW, boxes.size()), (int) ((WIDTH - GAP) / (needed + GAP))) : 1;
        double width = series ? (WIDTH - GAP) / perRow - GAP : STACKED_WIDTH;
        double top = 1;
        for (int first = 0; first < boxes.size(); first += perRow) {
            List<Box> row = boxes.subList(first, Math.min(boxes.size(), first + perRow));
            List<List<String>> names = row.stream()
                    .map(box -> lettering.wrap(box.name(), width - 2 * PADDING))
                    .toList();
            double height = 2 * PADDING
                    + LINE
                            * (names.stream().mapToInt(List::size).max().orElse(1)
                                    + row.get(0).figures().size());
            for (int i = 0; i < row.size(); i++) {
                placed.add(new Placed(
                        row.get(i),
                        names.get(i),
                        new Rectangle2D.Double(
                                series ? GAP + i * (width + GAP) : (WIDTH - width) / 2, top, width, height)));
            }
            top += height + (series ? GAP : GAP / 2);
        }
    }

    public int height() {
        return (int) Math.ceil(placed.get(placed.size() - 1).bounds().getMaxY()) + 2;
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        graphics.scale(area.getWidth() / WIDTH, area.getHeight() / height());
        graphics.setStroke(new BasicStroke(0.7f));
        graphics.setColor(ChartStyle.OBSERVED);
        if (series) {
            drawChain(graphics);
        } else {
            drawRails(graphics);
        }
        placed.forEach(member -> drawBox(graphics, member));
    }

    private void drawChain(Graphics2D graphics) {
        double x = 0;
        double y = placed.get(0).bounds().getCenterY();
        for (Placed member : placed) {
            Rectangle2D box = member.bounds();
            if (box.getMinX() < x) {
                double between = box.getMinY() - GAP / 2;
                path(graphics, x, y, x + GAP / 2, y, x + GAP / 2, between, GAP / 2, between, GAP / 2, box.getCenterY());
                x = GAP / 2;
            }
            y = box.getCenterY();
            path(graphics, x, y, box.getMinX(), y);
            x = box.getMaxX();
        }
        path(graphics, x, y, x + GAP, y);
    }

    private void drawRails(Graphics2D graphics) {
        double top = placed.get(0).bounds().getCenterY();
        double bottom = placed.get(placed.size() - 1).bounds().getCenterY();
        double left = (WIDTH - STACKED_WIDTH) / 2 - 2 * GAP;
        for (double rail : new double[] {left, WIDTH - left}) {
            path(graphics, rail, top, rail, bottom);
            path(graphics, rail, (top + bottom) / 2, rail + (rail == left ? -2 : 2) * GAP, (top + bottom) / 2);
        }
        placed.forEach(member -> path(
                graphics,
                left,
                member.bounds().getCenterY(),
                WIDTH - left,
                member.bounds().getCenterY()));
    }

    private void drawBox(Graphics2D graphics, Placed member) {
        Rectangle2D box = member.bounds();
        graphics.setColor(ChartStyle.tint(ChartStyle.FAINT));
        graphics.fill(box);
        graphics.setColor(ChartStyle.OBSERVED);
        graphics.draw(box);
        double baseline = box.getMinY() + PADDING + LINE - 2;
        for (String line : member.name()) {
            lettering.draw(graphics, line, box.getMinX() + PADDING, baseline, ChartStyle.INK);
            baseline += LINE;
        }
        baseline = box.getMaxY() - PADDING - 2 - LINE * (member.box().figures().size() - 1);
        for (Figure figure : member.box().figures()) {
            String proposed = figure.proposed().isEmpty() ? "" : " → " + figure.proposed();
            double right = box.getMaxX() - PADDING - lettering.width(proposed);
            lettering.draw(graphics, figure.label(), box.getMinX() + PADDING, baseline, ChartStyle.OBSERVED);
            lettering.draw(
                    graphics,
                    figure.existing(),
                    right - lettering.width(figure.existing()),
                    baseline,
                    style.existing());
            lettering.draw(graphics, proposed, right, baseline, style.proposed());
            baseline += LINE;
        }
    }

    private static void path(Graphics2D graphics, double... coordinates) {
        for (int i = 0; i + 3 < coordinates.length; i += 2) {
            graphics.draw(
                    new Line2D.Double(coordinates[i], coordinates[i + 1], coordinates[i + 2], coordinates[i + 3]));
        }
    }
}
