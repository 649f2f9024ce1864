package andal.report.front;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.JobSettings;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.PageOne;
import andal.report.chart.ChartStyle;
import andal.report.chart.Tiles;
import andal.report.pdf.Block;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.Indicator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Page one, which fills its page and never runs over: the less room there is, the more sparing its draft. */
public record FrontPage(JobSettings job, Catalogue parts, Edition edition) {
    private static final int ONE_ROW = 6;
    private static final List<Allowance> ALLOWANCES = List.of(
            new Allowance(5, 8, Indicator.values().length, 1000),
            new Allowance(5, 8, ONE_ROW, 1000),
            new Allowance(5, 6, ONE_ROW, 600),
            new Allowance(4, 5, ONE_ROW, 450),
            new Allowance(3, 4, ONE_ROW, 330),
            new Allowance(2, 2, ONE_ROW, 200));
    private static final int LONGEST_FIGURE = 40;

    /** How many actions, quoted doubts and indicators a draft shows, and the characters of its longest text. */
    private record Allowance(int actions, int doubts, int indicators, int characters) {}

    public PageOne inFull() {
        return write(new Economy(new Display(job), 0));
    }

    /**
     * The page, for the PDF.
     *
     * @param spareCharts stand in for the chart of failures by month where there are no dates
     */
    public Block block(ChartStyle style, List<Block.Titled> spareCharts) {
        List<Economy> economies = Economy.all(new Display(job));
        PageOne fullest = write(economies.get(0));
        List<Supplier<List<Block>>> drafts = new ArrayList<>();
        if (fullest.glance().indicators().size() <= ONE_ROW
                || fullest.actions().size() < ALLOWANCES.get(0).actions()) {
            drafts.add(() -> draft(
                    economies.get(0),
                    fullest,
                    style,
                    new FrontCharts(fullest.glance(), style, spareCharts).inTwoRows()));
        }
        for (Economy economy : economies) {
            drafts.add(() -> {
                PageOne page = economy.level() == 0 ? fullest : write(economy);
                boolean last = economy.level() == economies.size() - 1;
                return draft(
                        economy,
                        page,
                        style,
                        last ? List.of() : new FrontCharts(page.glance(), style, spareCharts).inOneRow());
            });
        }
        return new Block.Page(drafts);
    }

    private PageOne write(Economy economy) {
        Display display = economy.display();
        Allowance allowance = ALLOWANCES.get(economy.level());
        PlantResult result = parts.result();
        Figures.Table table = new Figures(job, result, display).table(economy.level() < 2);
        Actions.Chosen chosen = new Actions(display, parts).choose(allowance.actions());
        return new PageOne(
                job.title(),
                display.say("subtitle", display.month(result.period()), edition.revision()),
                Objects.requireNonNullElse(job.report().note(), ""),
                new Headline(display, parts).write(),
                table.rows(),
                table.basis(),
                chosen.actions(),
                chosen.rest(),
                new News(display, parts, edition).paragraphs(),
                new Doubts(result, display).paragraphs(allowance.doubts()),
                new GlanceWriter(display, parts).write(table.columns()));
    }

    private List<Block> draft(Economy economy, PageOne page, ChartStyle style, List<Block> charts) {
        Allowance allowance = ALLOWANCES.get(economy.level());
        UnaryOperator<String> cut = text -> Display.brief(text, allowance.characters());
        List<Block> blocks = new ArrayList<>(List.of(cover(page, style, allowance)));
        if (!page.basis().isEmpty()) {
            blocks.add(Block.note(cut.apply(page.basis())));
        }
        page.warnings().forEach(warning -> blocks.add(Block.warning(cut.apply(warning))));
        if (!page.actions().isEmpty()) {
            blocks.add(Block.heading(economy.display().say("actions.title")));
        }
        for (int i = 0; i < page.actions().size(); i++) {
            Instruction action = page.actions().get(i);
            blocks.add(new Block.Text(
                    Block.Kind.ACTION,
                    Integer.toString(i + 1),
                    cut.apply(action.lead()),
                    cut.apply(action.detail()),
                    Block.Room.ANY));
        }
        if (!page.otherActions().isEmpty()) {
            blocks.add(Block.note(cut.apply(page.otherActions())));
        }
        blocks.addAll(charts);
        page.news().forEach(news -> blocks.add(Block.note(cut.apply(news))));
        return blocks;
    }

    private Block cover(PageOne page, ChartStyle style, Allowance allowance) {
        PageOne.Comparison columns = page.glance().columns();
        Map<String, String> texts = new HashMap<>(Map.of(
                "title", Display.brief(page.title(), allowance.characters() / 4),
                "subtitle", page.subtitle(),
                "headline", Display.brief(page.headline(), allowance.characters() + 100),
                "existingLabel", columns.existing(),
                "proposedLabel", columns.proposed(),
                "differenceLabel", columns.difference()));
        if (!page.note().isEmpty()) {
            texts.put("note", Display.brief(page.note().replace('\n', ' '), allowance.characters()));
        }
        if (!page.figures().isEmpty()) {
            texts.put("figureLabel", columns.label());
        }
        Tiles tiles = new Tiles(
                style,
                page.glance().caption(),
                page.glance().indicators().stream()
                        .limit(allowance.indicators())
                        .toList());
        return new Block.Cover(
                texts,
                page.figures().stream()
                        .map(figure -> Map.of(
                                "label", figure.label(),
                                "existing", Display.brief(figure.existing(), LONGEST_FIGURE),
                                "proposed", Display.brief(figure.proposed(), LONGEST_FIGURE),
                                "difference", Display.brief(figure.difference(), LONGEST_FIGURE)))
                        .toList(),
                job.report().logo(),
                tiles.tiles().isEmpty() ? null : new Block.Panel(tiles, tiles.height(), tiles.height()));
    }
}
