package andal.report.pdf;

import andal.report.chart.Lettering;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRBand;
import net.sf.jasperreports.engine.JRElement;
import net.sf.jasperreports.engine.JRTextField;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import org.apache.commons.lang3.SerializationUtils;

/** Fits a copy of the compiled table template to each table's columns. */
final class GridLayouts {
    private static final Pattern CELL_KEY = Pattern.compile(TemplateCompiler.CELL + "\\d+");

    private final Templates templates;
    private final byte[] prototype;
    private final int width;
    private final ColumnWidths widths;
    /** The components' tables are mostly of one shape. */
    private final Map<List<Object>, JasperReport> fitted = new ConcurrentHashMap<>();

    GridLayouts(Templates templates, Typeface typeface) {
        JasperReport table = templates.get(Template.TABLE);
        this.templates = templates;
        this.prototype = SerializationUtils.serialize(table);
        this.width = table.getColumnWidth();
        float size = Stream.ofNullable(table.getDetailSection())
                .flatMap(section -> Arrays.stream(section.getBands()))
                .flatMap(band -> Arrays.stream(band.getElements()))
                .filter(JRTextField.class::isInstance)
                .map(cell -> ((JRTextField) cell).getFontSize())
                .findFirst()
                .orElse(8f);
        this.widths = new ColumnWidths(Lettering.of(typeface.fonts(), size));
    }

    JasperReport of(Grid grid) {
        int[] columnWidths = widths.of(grid, width);
        return fitted.computeIfAbsent(
                List.of(Arrays.toString(columnWidths), grid.columns(), hasPairs(grid)),
                shape -> fit(grid, columnWidths));
    }

    private static boolean hasPairs(Grid grid) {
        return grid.lines().stream().anyMatch(line -> line.proposed() != null);
    }

    private JasperReport fit(Grid grid, int[] columnWidths) {
        JasperReport layout = SerializationUtils.deserialize(prototype);
        for (JRBand band : layout.getAllBands()) {
            for (JRElement element : band.getElements()) {
                String key = String.valueOf(element.getKey());
                if (CELL_KEY.matcher(key).matches()) {
                    placeCell(
                            (JRTextField) element,
                            grid,
                            columnWidths,
                            Integer.parseInt(key.substring(TemplateCompiler.CELL.length())),
                            band.equals(layout.getColumnHeader()));
                } else if (key.equals("picture")) {
                    place(
                            element,
                            grid,
                            columnWidths,
                            grid.columns().stream()
                                    .map(Grid.Column::content)
                                    .toList()
                                    .indexOf(Grid.Content.PICTURE));
                }
            }
        }
        return layout;
    }

    private void placeCell(JRTextField cell, Grid grid, int[] columnWidths, int index, boolean header) {
        if (index >= columnWidths.length) {
            place(cell, grid, columnWidths, -1);
            return;
        }
        Grid.Column column = grid.columns().get(index);
        place(cell, grid, columnWidths, index);
        if (column.content() == Grid.Content.FIGURES) {
            cell.setHorizontalTextAlign(HorizontalTextAlignEnum.RIGHT);
        }
        boolean lowerLine = cell.getExpression().getText().contains("$F{proposed}");
        boolean bothSides = header && hasPairs(grid);
        if (column.side() != Grid.Side.NEITHER && !lowerLine && !bothSides) {
            cell.setForecolor(
                    templates.color(Template.TABLE, column.side() == Grid.Side.EXISTING ? "Existing" : "Proposed"));
        }
    }

    private static void place(JRElement element, Grid grid, int[] columnWidths, int index) {
        if (index < 0) {
            element.setWidth(0);
            return;
        }
        int gutter = ColumnWidths.gutter(grid, index);
        element.setX(Arrays.stream(columnWidths, 0, index).sum() + gutter);
        element.setWidth(columnWidths[index] - gutter);
    }
}
