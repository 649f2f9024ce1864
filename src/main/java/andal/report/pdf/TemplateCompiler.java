package andal.report.pdf;

import andal.plant.ReportSettings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.sf.jasperreports.engine.JRBand;
import net.sf.jasperreports.engine.JRElement;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.design.JRDesignBand;
import net.sf.jasperreports.engine.design.JRDesignExpression;
import net.sf.jasperreports.engine.design.JRDesignTextField;
import net.sf.jasperreports.engine.design.JasperDesign;
import net.sf.jasperreports.engine.util.JRSaver;
import net.sf.jasperreports.engine.xml.JRXmlLoader;

/** Compiles a template. The build does so for the standard ones, which saves every run two seconds. */
public final class TemplateCompiler {
    static final String CELL = "cell";
    private static final int LETTER_WIDTH = 612;
    private static final int LETTER_HEIGHT = 792;

    private TemplateCompiler() {}

    /** Compiles the templates in the given folder, next to their sources. */
    public static void main(String[] arguments) throws IOException, JRException {
        Path folder = Path.of(arguments[0]);
        for (Template template : Template.values()) {
            for (ReportSettings.Paper paper : template == Template.REPORT
                    ? List.of(ReportSettings.Paper.values())
                    : List.of(ReportSettings.Paper.A4)) {
                JRSaver.saveObject(
                        compile(template, Files.readAllBytes(folder.resolve(template.fileName())), paper),
                        folder.resolve(template.compiledName(paper)).toFile());
            }
        }
    }

    static JasperReport compile(Template template, byte[] source, ReportSettings.Paper paper) throws JRException {
        JasperDesign design = JRXmlLoader.load(new ByteArrayInputStream(source));
        if (template == Template.REPORT && paper == ReportSettings.Paper.LETTER) {
            design.setPageWidth(LETTER_WIDTH);
            design.setPageHeight(LETTER_HEIGHT);
            design.setLeftMargin((LETTER_WIDTH - design.getColumnWidth()) / 2);
            design.setRightMargin(design.getLeftMargin());
        }
        if (template == Template.TABLE) {
            for (JRBand band : design.getAllBands()) {
                for (JRElement element : band.getElements()) {
                    if (CELL.equals(element.getKey()) && element instanceof JRDesignTextField cell) {
                        repeat((JRDesignBand) band, cell);
                    }
                }
            }
        }
        return JasperCompileManager.compileReport(design);
    }

    private static void repeat(JRDesignBand band, JRDesignTextField cell) {
        int position = band.getChildren().indexOf(cell);
        band.removeElement(cell);
        for (int column = 0; column < Grid.MOST_COLUMNS; column++) {
            JRDesignTextField copy = (JRDesignTextField) cell.clone();
            copy.setKey(CELL + column);
            copy.setExpression(new JRDesignExpression("$P{headers}.size() > " + column + " ? (Object) ("
                    + cell.getExpression().getText().replace("get(0)", "get(" + column + ")") + ") : null"));
            band.addElement(position + column, copy);
        }
    }
}
