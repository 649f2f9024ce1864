package andal.report.pdf;

import andal.plant.BadInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Reads the plant's logo as a small, opaque RGB picture, which is what PDF/A and a mail's size allow. */
public final class Logo {
    private static final int MOST_PIXELS_ACROSS = 600;

    private Logo() {}

    public static byte[] read(Path file) {
        try {
            BufferedImage original = ImageIO.read(file.toFile());
            if (original == null) {
                throw new IOException("unknown format");
            }
            double shrink =
                    Math.min(1, (double) MOST_PIXELS_ACROSS / Math.max(original.getWidth(), original.getHeight()));
            BufferedImage flat = new BufferedImage(
                    (int) Math.ceil(original.getWidth() * shrink),
                    (int) Math.ceil(original.getHeight() * shrink),
                    BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = flat.createGraphics();
            graphics.drawImage(
                    original.getScaledInstance(flat.getWidth(), flat.getHeight(), BufferedImage.SCALE_AREA_AVERAGING),
                    0,
                    0,
                    Color.WHITE,
                    null);
            graphics.dispose();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(flat, "png", png);
            return png.toByteArray();
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new BadInputException(
                    file + ": report.logo needs a PNG, JPEG or GIF picture, and this is none.", unreadable);
        }
    }
}
