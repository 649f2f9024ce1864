package andal.report.pdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.data.JRMapCollectionDataSource;
import net.sf.jasperreports.renderers.SimpleDataRenderer;

/** Turns blocks into the templates' fields. They are plain maps, so a template opens in Jaspersoft Studio without Andal's classes. */
final class BlockRows {
    private static final String INDICATORS = "indicators";

    private final Templates templates;
    private final Typeface typeface;
    private final GridLayouts layouts;
    private final Map<Path, byte[]> logos = new ConcurrentHashMap<>();

    BlockRows(Templates templates, Typeface typeface) {
        this.templates = templates;
        this.typeface = typeface;
        this.layouts = new GridLayouts(templates, typeface);
    }

    JRMapCollectionDataSource of(List<Block> given) {
        List<Block> blocks = given.stream().flatMap(this::placed).toList();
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

    private Stream<Block> placed(Block block) {
        return block instanceof Block.Cover cover
                        && cover.indicators() != null
                        && !templates.declares(Template.PAGE_ONE, INDICATORS)
                ? Stream.of(new Block.Cover(cover.texts(), cover.figures(), cover.logo()), cover.indicators())
                : Stream.of(block);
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
                    new PictureRenderer(diagram.diagram(), diagram.diagram().height())));
        } else if (block instanceof Block.Panel panel) {
            row.putAll(subreport(
                    "whole",
                    templates.get(Template.PANEL),
                    new HashMap<>(Map.of("picture", renderer(panel))),
                    List.of()));
        } else if (block instanceof Block.Cover cover) {
            row.putAll(subreport(
                    "flowing",
                    templates.get(Template.PAGE_ONE),
                    parameters(cover),
                    cover.figures().stream().map(this::printable).toList()));
        } else if (block instanceof Grid grid) {
            row.putAll(subreport(
                    grid.isShort() ? "whole" : "flowing",
                    layouts.of(grid),
                    parameters(grid),
                    grid.lines().stream().map(this::fields).toList()));
        }
        return row;
    }

    /** Every release's outermost template has these two kinds of band, so whatever is new goes through them. */
    private static Map<String, Object> subreport(
            String kind, JasperReport layout, Map<String, Object> parameters, List<Map<String, Object>> rows) {
        return Map.of("kind", kind, "layout", layout, "parameters", parameters, "rows", source(rows));
    }

    private static PictureRenderer renderer(Block.Panel panel) {
        return new PictureRenderer(panel.picture(), panel.height());
    }

    private Map<String, Object> parameters(Block.Cover cover) {
        Map<String, Object> parameters = printable(cover.texts());
        Optional.ofNullable(cover.logo())
                .ifPresent(logo -> parameters.put(
                        "logo", SimpleDataRenderer.getInstance(logos.computeIfAbsent(logo, Logo::read))));
        Optional.ofNullable(cover.indicators()).ifPresent(panel -> parameters.put(INDICATORS, renderer(panel)));
        return parameters;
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
