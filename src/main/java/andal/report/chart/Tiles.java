package andal.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Indicators under a caption, each with its value, what that stands against, and its recent months. */
public record Tiles(ChartStyle style, String caption, List<Tile> tiles) implements Picture {
    private static final int ROW = 64;
    private static final int MOST_IN_A_ROW = 6;

    private static final double GAP = 6;
    private static final double PADDING = 6;
    private static final double TOP = 13;

    /**
     * An indicator.
     *
     * @param series oldest first, ending with the value; null for a month without one
     * @param fromZero whether the series is of amounts, which are drawn as bars
     * @param alarming whether the value is worse than chance explains
     */
    public record Tile(
            String label,
            String value,
            String against,
            List<@Nullable Double> series,
            boolean fromZero,
            boolean alarming) {}

    public int height() {
        return (int) (TOP + rows() * (ROW + GAP) - GAP);
    }

    private int rows() {
        return (tiles.size() + MOST_IN_A_ROW - 1) / MOST_IN_A_ROW;
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        Lettering small = style.plain(7.5f);
        small.draw(graphics, small.clip(caption, area.getWidth()), 0, 8, ChartStyle.OBSERVED);
        int across = (tiles.size() + rows() - 1) / rows();
        for (int i = 0; i < tiles.size(); i++) {
            int row = i / across;
            double step = (area.getWidth() + GAP) / Math.min(across, tiles.size() - row * across);
            draw(
                    graphics,
                    tiles.get(i),
                    new Rectangle2D.Double((i % across) * step, TOP + row * (ROW + GAP), step - GAP, ROW));
        }
    }

    private void draw(Graphics2D graphics, Tile tile, Rectangle2D box) {
        graphics.setColor(new Color(0xF3F5F7));
        graphics.fill(box);
        double x = box.getX() + PADDING;
        double room = box.getWidth() - 2 * PADDING;
        Color ink = tile.alarming() ? ChartStyle.ALERT : ChartStyle.INK;
        write(graphics, style::plain, 7.5f, tile.label(), new Point2D.Double(x, box.getY() + 12), room, ChartStyle.INK);
        write(graphics, style::bold, 14, tile.value(), new Point2D.Double(x, box.getY() + 28), room, ink);
        write(
                graphics,
                style::plain,
                7,
                tile.against(),
                new Point2D.Double(x, box.getY() + 38),
                room,
                ChartStyle.OBSERVED);
        Graphics2D inner = (Graphics2D) graphics.create();
        inner.translate(x, box.getY() + 43);
        new Sparkline(tile.series(), tile.fromZero(), ink)
                .draw(inner, new Rectangle2D.Double(0, 0, room, box.getHeight() - 43 - PADDING));
        inner.dispose();
    }

    /** A text that is too wide is set smaller, since a figure cannot lose its middle. */
    private static void write(
            Graphics2D graphics,
            Function<Float, Lettering> face,
            float size,
            String text,
            Point2D start,
            double room,
            Color color) {
        double width = face.apply(size).width(text);
        face.apply(width > room ? (float) (size * room / width) : size)
                .draw(graphics, text, start.getX(), start.getY(), color);
    }
}
