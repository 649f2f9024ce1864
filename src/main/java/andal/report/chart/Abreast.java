package andal.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Pictures side by side, each under a heading and a line that says what it shows. */
public record Abreast(ChartStyle style, List<Part> parts) implements Picture {
    /** The height of a heading with one line under it. */
    public static final int HEAD = 27;

    private static final double GAP = 18;
    private static final double LINE = 9;

    /** One of the pictures. Without a heading, its caption is its title. */
    public record Part(String heading, String caption, Picture picture) {}

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        double width = (area.getWidth() + GAP) / parts.size() - GAP;
        Lettering heading = style.bold(10.5f);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            double left = i * (width + GAP);
            boolean headed = !part.heading().isEmpty();
            if (headed) {
                heading.draw(graphics, heading.clip(part.heading(), width), left, 12, ChartStyle.INK);
            }
            Lettering small = headed ? style.plain(7.5f) : style.bold(7.5f);
            double baseline = headed ? 14 : 0;
            for (String line : part.caption().isEmpty() ? List.<String>of() : small.wrap(part.caption(), width)) {
                baseline += LINE;
                small.draw(graphics, line, left, baseline, headed ? ChartStyle.OBSERVED : ChartStyle.INK);
            }
            Graphics2D inner = (Graphics2D) graphics.create();
            inner.translate(left, baseline + 4);
            part.picture().draw(inner, new Rectangle2D.Double(0, 0, width, area.getHeight() - baseline - 4));
            inner.dispose();
        }
    }
}
