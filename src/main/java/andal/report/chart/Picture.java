package andal.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Something drawn in vectors, at whatever size the template gives it. */
@FunctionalInterface
public interface Picture {
    void draw(Graphics2D graphics, Rectangle2D area);
}
