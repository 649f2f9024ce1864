package andal.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * An axis with few, round ticks.
 *
 * @param low with the next, in plotted units: logarithms on a logarithmic scale
 * @param ticks each label by its position
 */
public record Scale(String title, double low, double high, boolean logarithmic, Map<Double, String> ticks) {
    private static final int MOST_TICKS = 6;

    /** From the round number at or below the least value to the one at or above the greatest. */
    public static Scale linear(String title, double least, double greatest, DoubleFunction<String> label) {
        double span = greatest > least ? greatest - least : Math.max(Math.abs(least), 1);
        double step = step(span);
        long first = (long) Math.floor(least / step + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil(greatest / step - 1e-9));
        Map<Double, String> ticks = new TreeMap<>();
        for (long i = first; i <= last; i++) {
            ticks.put(i * step, label.apply(i * step));
        }
        return new Scale(title, first * step, last * step, false, ticks);
    }

    /** Ends exactly at the greatest value, so that a curve reaches the edge. */
    public static Scale upTo(String title, double greatest, DoubleFunction<String> label) {
        Scale round = linear(title, 0, greatest, label);
        return greatest > 0
                ? new Scale(title, 0, greatest, false, new TreeMap<>(round.ticks).headMap(greatest * (1 + 1e-9)))
                : round;
    }

    public static Scale logarithmic(String title, double least, double greatest, DoubleFunction<String> label) {
        double low = Math.log10(least);
        double high = Math.log10(greatest);
        double margin = Math.max(0.04 * (high - low), 1e-9);
        Map<Double, String> ticks = new TreeMap<>();
        if (high - low < 0.9) {
            linear(title, least, greatest, label).ticks.forEach((value, text) -> ticks.put(Math.log10(value), text));
        } else {
            for (double decade = Math.floor(low); decade <= high; decade += Math.ceil((high - low) / 5)) {
                for (double factor : high - low < 2.3 ? new double[] {1, 2, 5} : new double[] {1}) {
                    ticks.put(decade + Math.log10(factor), label.apply(factor * Math.pow(10, decade)));
                }
            }
        }
        ticks.keySet().removeIf(position -> position < low - margin || position > high + margin);
        return new Scale(title, low - margin, high + margin, true, ticks);
    }

    private static double step(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> span / step <= MOST_TICKS)
                .findFirst()
                .orElse(10 * power);
    }

    double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** A tick at an end has its grid line only if it lies within the range, which a last digit must not decide. */
    double snapped(double tick) {
        double within = Math.max(low, Math.min(high, tick));
        return Math.abs(within - tick) <= 1e-9 * (high - low) ? within : tick;
    }

    NumberAxis axis(ChartStyle style) {
        NumberAxis axis = new NumberAxis(title) {
            private static final long serialVersionUID = 1L;

            @Override
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                TextAnchor beside = edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
                TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : beside;
                Lettering lettering = style.plain(ChartStyle.TEXT_SIZE);
                List<NumberTick> shown = new ArrayList<>();
                double free = Double.NEGATIVE_INFINITY;
                for (Map.Entry<Double, String> tick : new TreeMap<>(ticks).entrySet()) {
                    double centre = valueToJava2D(tick.getKey(), area, edge);
                    double half = lettering.width(tick.getValue()) / 2 + 1;
                    // In a narrow chart, a label that would run into the one before is left out.
                    if (!RectangleEdge.isTopOrBottom(edge) || centre - half >= free) {
                        shown.add(new NumberTick(snapped(tick.getKey()), tick.getValue(), anchor, anchor, 0));
                        free = centre + half;
                    }
                }
                return shown;
            }
        };
        axis.setRange(low, high);
        axis.setLabelFont(style.font());
        axis.setTickLabelFont(style.font());
        axis.setLabelPaint(ChartStyle.OBSERVED);
        axis.setTickLabelPaint(ChartStyle.OBSERVED);
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        axis.setTickLabelInsets(new RectangleInsets(2, 2, 1, 2));
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        return axis;
    }
}
