package andal.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Named bars, the longest first. It shows as many as its height holds. */
public record RankedBars(ChartStyle style, List<Bar> bars) implements Picture {
    public static final int MOST_ROW = 28;

    private static final double LEAST_ROW = 16;

    /**
     * A bar.
     *
     * @param remark follows the name, where there is room
     * @param length on any scale that the bars share
     */
    public record Bar(String name, String remark, String value, double length, boolean marked) {}

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        int shown = Math.min(bars.size(), (int) (area.getHeight() / LEAST_ROW));
        double row = Math.min(MOST_ROW, area.getHeight() / shown);
        double longest = bars.stream().mapToDouble(Bar::length).max().orElse(0);
        Lettering plain = style.plain(7.5f);
        Lettering bold = style.bold(7.5f);
        for (int i = 0; i < shown; i++) {
            Bar bar = bars.get(i);
            double baseline = i * row + 9;
            double valueWidth = plain.width(bar.value());
            double room = area.getWidth() - valueWidth - 8;
            String name = bold.clip(bar.name(), room);
            double taken = bold.width(name) + 5;
            bold.draw(graphics, name, 0, baseline, ChartStyle.INK);
            if (room - taken > Math.min(50, plain.width(bar.remark()))) {
                plain.draw(graphics, plain.clip(bar.remark(), room - taken), taken, baseline, ChartStyle.OBSERVED);
            }
            plain.draw(graphics, bar.value(), area.getWidth() - valueWidth - 0.5, baseline, ChartStyle.INK);
            graphics.setColor(bar.marked() ? ChartStyle.ALERT : ChartStyle.FAINT);
            graphics.fill(new Rectangle2D.Double(
                    0, baseline + 2.5, longest > 0 ? bar.length() / longest * area.getWidth() : 0, (row - 10) / 2));
        }
    }
}
