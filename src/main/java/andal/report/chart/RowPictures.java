package andal.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** The small pictures inside a table's rows. Lengths and positions are shares of the column's width. */
public record RowPictures(ChartStyle style) {
    public Picture pairedBars(double existing, double proposed) {
        return (graphics, area) -> {
            double half = area.getHeight() / 2;
            graphics.setColor(style.existing());
            graphics.fill(new Rectangle2D.Double(0, 2.5, existing * area.getWidth(), half - 3.5));
            graphics.setColor(style.proposed());
            graphics.fill(new Rectangle2D.Double(0, half + 1, proposed * area.getWidth(), half - 3.5));
        };
    }

    /** One bar, dark if it is among those that matter. */
    public Picture bar(double length, boolean dark) {
        return (graphics, area) -> {
            graphics.setColor(dark ? ChartStyle.OBSERVED : ChartStyle.FAINT);
            graphics.fill(new Rectangle2D.Double(0, 2, length * area.getWidth(), area.getHeight() - 4));
        };
    }

    /** A mark for each stop. */
    public Picture timeline(List<Double> stops) {
        return (graphics, area) -> {
            graphics.setColor(ChartStyle.FAINT);
            graphics.fill(new Rectangle2D.Double(0, area.getCenterY() - 0.2, area.getWidth(), 0.4));
            graphics.setColor(style.proposed());
            stops.forEach(stop -> graphics.fill(
                    new Rectangle2D.Double(stop * (area.getWidth() - 1.5), 2, 1.5, area.getHeight() - 4)));
        };
    }

    /** The ticks of a scale that starts at zero, for the head of the column. */
    public Picture ruler(Scale scale) {
        Lettering lettering = Lettering.of(style.fonts(), ChartStyle.TEXT_SIZE);
        return (graphics, area) -> scale.ticks().forEach((value, label) -> {
            double x = value / scale.high() * (area.getWidth() - 0.5);
            double width = lettering.width(label);
            lettering.draw(
                    graphics,
                    label,
                    Math.max(0, Math.min(area.getWidth() - width - 0.5, x - width / 2)),
                    area.getHeight() - 4,
                    ChartStyle.OBSERVED);
            graphics.fill(new Rectangle2D.Double(x, area.getHeight() - 2.5, 0.5, 2.5));
        });
    }
}
