package andal.report.pdf;

import andal.report.chart.BlockDiagram;
import andal.report.chart.Picture;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Dimension2D;
import java.awt.geom.Rectangle2D;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.renderers.AbstractRenderer;
import net.sf.jasperreports.renderers.DimensionRenderable;
import net.sf.jasperreports.renderers.Graphics2DRenderable;
import org.jspecify.annotations.Nullable;

/** Lets JasperReports draw a picture straight into the PDF, as vectors and real text. */
final class PictureRenderer extends AbstractRenderer implements Graphics2DRenderable, DimensionRenderable {
    private static final long serialVersionUID = 1L;

    private final transient Picture picture;
    private final @Nullable Dimension size;

    /** Takes the size that the template gives it. */
    PictureRenderer(Picture picture) {
        this.picture = picture;
        this.size = null;
    }

    /** As wide as the page. */
    PictureRenderer(Picture picture, int height) {
        this.picture = picture;
        this.size = new Dimension(BlockDiagram.WIDTH, height);
    }

    @Override
    public void render(JasperReportsContext context, Graphics2D graphics, Rectangle2D area) {
        picture.draw(graphics, area);
    }

    @Override
    public @Nullable Dimension2D getDimension(JasperReportsContext context) {
        return size;
    }
}
