package andal.report.front;

import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.JobSettings;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.PageOne;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.chart.RankedBars;
import andal.report.chart.Tiles;
import andal.report.pdf.Block;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Page one, which fills its page and never runs over: the less room there is, the more sparing its draft. */
public record FrontPage(JobSettings job, Catalogue parts, Edition edition) {
    private static final List<Allowance> ALLOWANCES = List.of(
            new Allowance(5, 6, 9, 1000),
            new Allowance(5, 6, 6, 1000),
            new Allowance(5, 5, 6, 600),
            new Allowance(4, 4, 6, 450),
            new Allowance(3, 4, 6, 330),
            new Allowance(2, 2, 6, 200));
    private static final int LEAST_CHART = 112;
    private static final int TALLEST_CHART = 260;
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
        return Economy.page(new Display(job), economy -> draft(economy, style, spareCharts));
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

    private List<Block> draft(Economy economy, ChartStyle style, List<Block.Titled> spareCharts) {
        Allowance allowance = ALLOWANCES.get(economy.level());
        UnaryOperator<String> cut = text -> Display.brief(text, allowance.characters());
        PageOne page = write(economy);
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
        if (economy.level() < ALLOWANCES.size() - 1) {
            blocks.addAll(charts(page.glance(), style, economy.level() == 0 ? spareCharts : List.of()));
        }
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

    private static List<Block> charts(Glance glance, ChartStyle style, List<Block.Titled> spare) {
        List<Abreast.Part> pictures = new ArrayList<>();
        Optional.ofNullable(glance.worst())
                .ifPresent(worst -> pictures.add(
                        new Abreast.Part(worst.heading(), worst.caption(), new RankedBars(style, worst.bars()))));
        Optional.ofNullable(glance.chart())
                .ifPresent(chart -> pictures.add(new Abreast.Part(
                        chart.heading(), chart.caption(), chart.picture().apply(style))));
        List<Block> panels = new ArrayList<>();
        if (glance.chart() == null && !spare.isEmpty()) {
            panels.add(new Block.Panel(
                    new Abreast(
                            style,
                            spare.stream()
                                    .map(chart -> new Abreast.Part("", chart.title(), chart.picture()))
                                    .toList()),
                    LEAST_CHART,
                    TALLEST_CHART));
        }
        if (!pictures.isEmpty()) {
            Glance.Ranking worst = glance.worst();
            int tallest = glance.chart() == null && worst != null
                    ? Abreast.HEAD + RankedBars.MOST_ROW * worst.bars().size()
                    : TALLEST_CHART;
            panels.add(0, new Block.Panel(new Abreast(style, pictures), Math.min(LEAST_CHART, tallest), tallest));
        }
        return panels;
    }
}
