package andal.report.chart;

import andal.lifedata.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** A chart of lines, dots and bars. A series with an empty name stays out of the legend. */
public final class Chart implements Picture {
    static {
        // The workaround draws an upright axis title as outlines, which nobody can search for.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final ChartStyle style;
    private final Scale x;
    private final XYPlot plot = new XYPlot();
    private final LegendItemCollection legend = new LegendItemCollection();
    private Scale y;
    private int axis;
    private int layers;

    /** Dashes tell lines apart where colour does not, as on a grey print. */
    public enum Stroke {
        SOLID,
        DASHED,
        THIN
    }

    /** A point with a name beside it. */
    public record Named(String name, Point point, Color color) {}

    /** What lies between two values at one place on the horizontal axis. */
    public record Span(double x, double low, double high) {}

    public Chart(ChartStyle style, Scale x, Scale y) {
        this.style = style;
        this.x = x;
        this.y = y;
        plot.setDomainAxis(x.axis(style));
        plot.setRangeAxis(y.axis(style));
        plot.setOutlineVisible(false);
        plot.setBackgroundPaint(null);
        plot.setDomainGridlinePaint(ChartStyle.GRID);
        plot.setRangeGridlinePaint(ChartStyle.GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        plot.setInsets(new RectangleInsets(5, 0, 0, 12));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setFixedLegendItems(legend);
    }

    /** The series that follow are read on a second axis, at the right. */
    public Chart rightAxis(Scale scale) {
        y = scale;
        axis = 1;
        plot.setRangeAxis(axis, scale.axis(style));
        plot.setInsets(new RectangleInsets(5, 0, 0, 0));
        return this;
    }

    public Chart line(String name, List<Point> points, Color color, Stroke stroke) {
        BasicStroke pen = switch (stroke) {
            case SOLID -> new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
            case DASHED ->
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3.5f, 2}, 0);
            case THIN -> new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
        };
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, pen);
        return add(
                dataset(points),
                renderer,
                color,
                new LegendItem(name, null, null, null, new Line2D.Double(-6, 0, 6, 0), pen, color));
    }

    public Chart dots(String name, List<Point> points, Color color, double radius) {
        Ellipse2D dot = new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, dot);
        renderer.setDrawOutlines(false);
        return add(dataset(points), renderer, color, new LegendItem(name, null, null, null, dot, color));
    }

    public Chart bars(String name, List<Point> points, Color color) {
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        plot.setDomainGridlinesVisible(false);
        return add(new XYBarDataset(dataset(points), 0.7), renderer, color, swatch(name, color));
    }

    /** A thin upright line for each span. */
    public Chart whiskers(String name, List<Span> spans, Color color) {
        BasicStroke pen = new BasicStroke(0.7f);
        spans.forEach(span -> plot.addAnnotation(new XYLineAnnotation(
                x.position(span.x()),
                y.position(span.low()),
                x.position(span.x()),
                y.position(span.high()),
                pen,
                color)));
        if (!spans.isEmpty()) {
            legend.add(new LegendItem(name, null, null, null, new Line2D.Double(0, -3, 0, 3), pen, color));
        }
        return this;
    }

    /** Fills the area that the spans sweep, behind the series that follow. */
    public Chart band(String name, List<Span> spans, Color color) {
        YIntervalSeries series = new YIntervalSeries(layers, false, true);
        spans.forEach(span -> series.add(
                x.position(span.x()), y.position(span.low()), y.position(span.low()), y.position(span.high())));
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        Color fill = ChartStyle.pale(ChartStyle.pale(color));
        renderer.setSeriesFillPaint(0, fill);
        renderer.setAlpha(1);
        return add(data, renderer, fill, swatch(name, fill));
    }

    /** The earlier a point comes, the surer its name is to find a place. */
    public Chart names(List<Named> points) {
        plot.addAnnotation(new PointNames(
                style,
                points.stream()
                        .map(named -> new Named(
                                named.name(),
                                new Point(
                                        x.position(named.point().x()),
                                        y.position(named.point().y())),
                                named.color()))
                        .toList()));
        return this;
    }

    /** Shades a stretch of the horizontal axis in a light tint. */
    public Chart shade(String name, double from, double to, Color color) {
        IntervalMarker marker = new IntervalMarker(x.position(from), x.position(to), ChartStyle.tint(color));
        marker.setAlpha(1);
        marker.setOutlinePaint(null);
        plot.addDomainMarker(marker, Layer.BACKGROUND);
        legend.add(swatch(name, ChartStyle.tint(color)));
        return this;
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        JFreeChart chart = new JFreeChart(null, style.font(), plot, false);
        chart.setBackgroundPaint(null);
        if (legend.getItemCount() > 0) {
            LegendTitle key = new LegendTitle(plot);
            key.setItemFont(style.font());
            key.setItemPaint(ChartStyle.INK);
            key.setPosition(RectangleEdge.TOP);
            key.setHorizontalAlignment(HorizontalAlignment.LEFT);
            key.setItemLabelPadding(new RectangleInsets(0, 1, 0, 6));
            key.setLegendItemGraphicPadding(new RectangleInsets(1, 1, 1, 1));
            chart.addLegend(key);
        }
        chart.draw(graphics, area);
    }

    private static LegendItem swatch(String name, Color color) {
        return new LegendItem(name, null, null, null, new Rectangle2D.Double(-3, -3, 6, 6), color);
    }

    private XYSeriesCollection dataset(List<Point> points) {
        XYSeries series = new XYSeries(layers, false, true);
        points.forEach(point -> series.add(x.position(point.x()), y.position(point.y()), false));
        return new XYSeriesCollection(series);
    }

    private Chart add(XYDataset data, XYItemRenderer renderer, Color color, LegendItem key) {
        if (data.getItemCount(0) > 0) {
            renderer.setSeriesPaint(0, color);
            plot.setDataset(layers, data);
            plot.setRenderer(layers, renderer);
            plot.mapDatasetToRangeAxis(layers++, axis);
            if (!key.getLabel().isEmpty()) {
                legend.add(key);
            }
        }
        return this;
    }
}
