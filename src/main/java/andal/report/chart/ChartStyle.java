package andal.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.List;

/**
 * The colours and fonts that all pictures share.
 *
 * @param fonts the report's typeface, then those that the user added
 */
public record ChartStyle(Color existing, Color proposed, List<Font> fonts) {
    public static final Color INK = new Color(0x1F2933);
    public static final Color OBSERVED = new Color(0x5F6B76);
    public static final Color FAINT = new Color(0xB4BDC6);
    static final Color GRID = new Color(0xE6EAED);
    static final float TEXT_SIZE = 7;

    Font font() {
        return fonts.get(0).deriveFont(TEXT_SIZE);
    }

    /** Opaque, because transparency complicates PDF/A. */
    static Color tint(Color color) {
        return new Color(lighten(color.getRed()), lighten(color.getGreen()), lighten(color.getBlue()));
    }

    private static int lighten(int channel) {
        return 255 - (255 - channel) / 8;
    }
}
