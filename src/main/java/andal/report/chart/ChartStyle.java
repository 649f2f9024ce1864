package andal.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.List;

/**
 * The colours and fonts that all pictures share.
 *
 * @param fonts the report's typeface, then those that the user added
 */
public record ChartStyle(Color existing, Color proposed, List<Font> fonts, List<Font> boldFonts) {
    public static final Color INK = new Color(0x1F2933);
    public static final Color OBSERVED = new Color(0x5F6B76);
    public static final Color FAINT = new Color(0xB4BDC6);
    public static final Color ALERT = new Color(0xA61B1B);
    static final Color GRID = new Color(0xE6EAED);
    static final float TEXT_SIZE = 7;

    public ChartStyle(Color existing, Color proposed, List<Font> fonts) {
        this(existing, proposed, fonts, fonts);
    }

    Lettering plain(float size) {
        return Lettering.of(fonts, size);
    }

    Lettering bold(float size) {
        return Lettering.of(boldFonts, size);
    }

    Font font() {
        return fonts.get(0).deriveFont(TEXT_SIZE);
    }

    /** Opaque, because transparency complicates PDF/A. */
    static Color tint(Color color) {
        return new Color(lighten(color.getRed()), lighten(color.getGreen()), lighten(color.getBlue()));
    }

    /** Halfway to white. */
    public static Color pale(Color color) {
        return new Color((255 + color.getRed()) / 2, (255 + color.getGreen()) / 2, (255 + color.getBlue()) / 2);
    }

    private static int lighten(int channel) {
        return 255 - (255 - channel) / 8;
    }
}
