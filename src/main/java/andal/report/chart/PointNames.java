package andal.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Writes names beside their points, the first ones first. A name that finds no free place is left out. */
final class PointNames extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final double LONGEST = 105;
    private static final double HEIGHT = 8;
    private static final double DOT = 2.5;

    private final transient Lettering lettering;
    private final transient List<Chart.Named> points;

    /** The points are in plotted units. */
    PointNames(ChartStyle style, List<Chart.Named> points) {
        this.lettering = style.plain(ChartStyle.TEXT_SIZE);
        this.points = points;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int rendererIndex,
            @Nullable PlotRenderingInfo info) {
        List<Rectangle2D> taken = new ArrayList<>();
        for (Chart.Named named : points) {
            taken.add(new Rectangle2D.Double(
                    across.valueToJava2D(named.point().x(), area, RectangleEdge.BOTTOM) - DOT,
                    up.valueToJava2D(named.point().y(), area, RectangleEdge.LEFT) - DOT,
                    2 * DOT,
                    2 * DOT));
        }
        for (int i = 0; i < points.size(); i++) {
            String name = lettering.clip(points.get(i).name(), LONGEST);
            Color color = points.get(i).color();
            places(taken.get(i), lettering.width(name))
                    .filter(place -> area.contains(place) && taken.stream().noneMatch(place::intersects))
                    .findFirst()
                    .ifPresent(place -> {
                        taken.add(place);
                        lettering.draw(graphics, name, place.getX(), place.getMaxY() - 1.5, color);
                    });
        }
    }

    private static Stream<Rectangle2D> places(Rectangle2D dot, double width) {
        double right = dot.getMaxX() + 2;
        double left = dot.getMinX() - 2 - width;
        double middle = dot.getCenterX() - width / 2;
        double level = dot.getCenterY() - HEIGHT / 2;
        double above = dot.getMinY() - HEIGHT - 0.5;
        double below = dot.getMaxY() + 0.5;
        return Stream.of(
                        new Point2D.Double(right, level),
                        new Point2D.Double(left, level),
                        new Point2D.Double(middle, above),
                        new Point2D.Double(middle, below),
                        new Point2D.Double(right - 2, above + 1),
                        new Point2D.Double(right - 2, below - 1),
                        new Point2D.Double(left + 2, above + 1),
                        new Point2D.Double(left + 2, below - 1))
                .map(corner -> new Rectangle2D.Double(corner.x, corner.y, width, HEIGHT));
    }
}
