package andal.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A small chart without axes, whose last value stands out.
 *
 * @param series null for a gap
 * @param fromZero bars from zero, or else a line between the least value and the greatest
 */
public record Sparkline(List<@Nullable Double> series, boolean fromZero, Color last) implements Picture {
    private static final double DOT = 1.8;

    /** Each value's height as a share of the chart's; null for a gap. */
    public List<@Nullable Double> heights() {
        double greatest = known().max().orElse(0);
        double least = fromZero ? 0 : known().min().orElse(0);
        double level = fromZero ? 0 : 0.5;
        return series.stream()
                .<@Nullable Double>map(
                        value -> value == null ? null : greatest > least ? (value - least) / (greatest - least) : level)
                .toList();
    }

    private DoubleStream known() {
        return series.stream().filter(Objects::nonNull).mapToDouble(Double::doubleValue);
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        List<@Nullable Double> heights = heights();
        double step = area.getWidth() / heights.size();
        Path2D line = new Path2D.Double();
        graphics.setStroke(new BasicStroke(0.9f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int i = 0; i < heights.size(); i++) {
            Double share = heights.get(i);
            boolean isLast = i == heights.size() - 1;
            graphics.setColor(isLast ? last : ChartStyle.FAINT);
            if (share != null && fromZero) {
                double height = Math.max(0.5, share * (area.getHeight() - 1));
                graphics.fill(new Rectangle2D.Double(i * step, area.getHeight() - height, 0.75 * step, height));
            } else if (share != null) {
                double x = (i + 0.5) * step;
                double y = DOT + (1 - share) * (area.getHeight() - 2 * DOT);
                if (i > 0 && heights.get(i - 1) != null) {
                    line.lineTo(x, y);
                } else {
                    line.moveTo(x, y);
                }
                graphics.setColor(isLast ? last : ChartStyle.OBSERVED);
                double radius = isLast ? DOT : DOT / 2;
                graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
            }
        }
        graphics.setColor(ChartStyle.OBSERVED);
        graphics.draw(line);
    }
}
