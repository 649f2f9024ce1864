package andal.report.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.jasperreports.engine.data.JRMapCollectionDataSource;
import net.sf.jasperreports.renderers.SimpleDataRenderer;

/** Turns blocks into the templates' fields. They are plain maps, so a template opens in Jaspersoft Studio without Andal's classes. */
final class BlockRows {
    private final Templates templates;
    private final Typeface typeface;
    private final GridLayouts layouts;

    BlockRows(Templates templates, Typeface typeface) {
        this.templates = templates;
        this.typeface = typeface;
        this.layouts = new GridLayouts(templates, typeface);
    }

    JRMapCollectionDataSource of(List<Block> blocks) {
        List<Map<String, Object>> rows =
                blocks.parallelStream().map(this::fields).toList();
        // The template has a group for each kind of room, which starts anew whenever its counter moves.
        Map<String, Object> counters = new HashMap<>();
        String continues = "";
        for (int i = 0; i < rows.size(); i++) {
            boolean followsItsTitle =
                    i > 0 && blocks.get(i - 1) instanceof Block.Text text && text.kind() == Block.Kind.SECTION;
            if (!followsItsTitle) {
                counters.put(blocks.get(i).room().key(), i);
            } else if (blocks.get(i) instanceof Grid) {
                rows.get(i).put("kind", "flowing");
            }
            rows.get(i).putAll(counters);
            if (blocks.get(i) instanceof Block.Text title
                    && (title.kind() == Block.Kind.SECTION || title.kind() == Block.Kind.COMPONENT)) {
                continues = typeface.printable(title.text());
            } else {
                rows.get(i).put("continues", continues);
            }
        }
        return source(rows);
    }

    private Map<String, Object> fields(Block block) {
        Map<String, Object> row = new HashMap<>();
        if (block instanceof Block.Text text) {
            row.putAll(printable(Map.of(
                    "kind", text.kind().key(), "label", text.label(), "text", text.text(), "detail", text.detail())));
        } else if (block instanceof Block.Charts charts) {
            row.putAll(Map.of(
                    "kind",
                    charts.wide() ? "wide-chart" : "charts",
                    "leftTitle",
                    typeface.printable(charts.left().title()),
                    "left",
                    new PictureRenderer(charts.left().picture())));
            Optional.ofNullable(charts.right())
                    .ifPresent(right -> row.putAll(Map.of(
                            "rightTitle",
                            typeface.printable(right.title()),
                            "right",
                            new PictureRenderer(right.picture()))));
        } else if (block instanceof Block.Diagram diagram) {
            row.putAll(Map.of(
                    "kind",
                    "diagram",
                    "leftTitle",
                    typeface.printable(diagram.title()),
                    "left",
                    new PictureRenderer(diagram.diagram())));
        } else if (block instanceof Block.Cover cover) {
            Map<String, Object> parameters = printable(cover.texts());
            Optional.ofNullable(cover.logo())
                    .ifPresent(logo -> parameters.put("logo", SimpleDataRenderer.getInstance(Logo.read(logo))));
            row.putAll(Map.of(
                    "kind",
                    "flowing",
                    "layout",
                    templates.get(Template.PAGE_ONE),
                    "parameters",
                    parameters,
                    "rows",
                    source(cover.figures().stream().map(this::printable).toList())));
        } else if (block instanceof Grid grid) {
            row.putAll(Map.of(
                    "kind",
                    grid.isShort() ? "whole" : "flowing",
                    "layout",
                    layouts.of(grid),
                    "parameters",
                    parameters(grid),
                    "rows",
                    source(grid.lines().stream().map(this::fields).toList())));
        }
        return row;
    }

    private Map<String, Object> parameters(Grid grid) {
        Map<String, Object> parameters = new HashMap<>(Map.of(
                "headers",
                printable(grid.columns().stream().map(Grid.Column::header).toList())));
        Optional.ofNullable(grid.title()).ifPresent(text -> parameters.put("title", typeface.printable(text)));
        Optional.ofNullable(grid.introduction())
                .ifPresent(text -> parameters.put("introduction", typeface.printable(text)));
        Optional.ofNullable(grid.note()).ifPresent(text -> parameters.put("note", typeface.printable(text)));
        Optional.ofNullable(grid.scale()).ifPresent(picture -> parameters.put("scale", new PictureRenderer(picture)));
        return parameters;
    }

    private Map<String, Object> fields(Grid.Line line) {
        Map<String, Object> row = new HashMap<>(Map.of("cells", printable(line.cells()), "strong", line.strong()));
        Optional.ofNullable(line.proposed()).ifPresent(cells -> row.put("proposed", printable(cells)));
        Optional.ofNullable(line.picture()).ifPresent(picture -> row.put("picture", new PictureRenderer(picture)));
        return row;
    }

    private List<String> printable(List<String> texts) {
        return texts.stream().map(typeface::printable).toList();
    }

    private Map<String, Object> printable(Map<String, String> texts) {
        Map<String, Object> printable = new HashMap<>();
        texts.forEach((name, text) -> printable.put(name, typeface.printable(text)));
        return printable;
    }

    private static JRMapCollectionDataSource source(List<Map<String, Object>> rows) {
        return new JRMapCollectionDataSource(new ArrayList<Map<String, ?>>(rows));
    }
}
