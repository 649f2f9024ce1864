package andal.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Existing above proposed, for each of some names. It shows as many as its height holds. */
public record PairedBars(ChartStyle style, List<Pair> pairs) implements Picture {
    public static final int LEAST_ROW = 20;
    public static final int MOST_ROW = 30;

    private static final double NAMES = 0.34;
    private static final double VALUES = 48;

    /** Two lengths on a scale that all pairs share, each with its value in words. */
    public record Pair(String name, double existing, String existingValue, double proposed, String proposedValue) {}

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        int shown = Math.min(pairs.size(), (int) (area.getHeight() / LEAST_ROW));
        double row = Math.min(MOST_ROW, area.getHeight() / shown);
        double longest = pairs.stream()
                .limit(shown)
                .mapToDouble(pair -> Math.max(pair.existing(), pair.proposed()))
                .max()
                .orElse(1);
        double left = NAMES * area.getWidth();
        double scale = (area.getWidth() - left - VALUES) / longest;
        double thickness = 0.4 * row;
        Lettering names = style.plain(7.5f);
        for (int i = 0; i < shown; i++) {
            Pair pair = pairs.get(i);
            double top = i * row + 1;
            names.draw(graphics, names.clip(pair.name(), left - 6), 0, top + thickness + 2.5, ChartStyle.INK);
            bar(
                    graphics,
                    new Rectangle2D.Double(left, top, scale * pair.existing(), thickness - 0.5),
                    pair.existingValue(),
                    style.existing());
            bar(
                    graphics,
                    new Rectangle2D.Double(left, top + thickness, scale * pair.proposed(), thickness - 0.5),
                    pair.proposedValue(),
                    style.proposed());
        }
    }

    private void bar(Graphics2D graphics, Rectangle2D bar, String value, Color color) {
        graphics.setColor(color);
        graphics.fill(bar);
        style.plain(ChartStyle.TEXT_SIZE).draw(graphics, value, bar.getMaxX() + 3, bar.getCenterY() + 2.5, color);
    }
}
