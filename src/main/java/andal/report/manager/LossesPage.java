package andal.report.manager;

import andal.analysis.review.Direction;
import andal.analysis.review.JackKnife;
import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.report.Display;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.chart.RowPictures;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.GridBuilder;
import andal.report.wording.LossWording;
import andal.report.wording.ModesTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Where the losses are: a Pareto of the parts, the jack-knife diagram, and the machines. */
record LossesPage(Catalogue parts, Losses losses, ChartStyle style, Economy economy) {
    private static final int PARTS = 14;
    private static final int MACHINES = 8;
    private static final double CRITICAL_SHARE = 0.8;

    List<Block> blocks() {
        Display display = economy.display();
        LossWording words = new LossWording(display, losses);
        List<Block> blocks = new ArrayList<>(List.of(Block.chapter(display.say("section.losses"))));
        if (losses.failures() == 0 || words.ranking().isEmpty()) {
            blocks.add(Block.paragraph(display.say("losses.none", words.span())));
            return blocks;
        }
        JackKnife diagram = losses.jackKnife();
        boolean drawn = diagram != null && diagram.points().size() > 1;
        List<Loss> rows = economy.first(words.ranking(), drawn ? PARTS : 2 * PARTS);
        blocks.add(Block.paragraph(Display.sentences(
                lead(words, rows.size()),
                words.stopped()
                        .map(hours -> display.say("losses.overlapping", hours))
                        .orElse(""))));
        blocks.addAll(
                table(rows, words, part -> words.label(parts, part), "parts").build());
        if (diagram != null && drawn) {
            blocks.add(new Block.Panel(
                    new Abreast(
                            style,
                            List.of(new Abreast.Part(
                                    display.say("jack-knife.title"),
                                    display.say("jack-knife.caption"),
                                    new JackKnifeChart(display, parts, style, diagram).chart()))),
                    205,
                    360));
        }
        if (losses.machines().size() > 1
                && !words.ranking().stream().map(LossWording::id).allMatch(Display::isWholeMachine)) {
            blocks.addAll(table(
                            economy.first(losses.machines(), drawn ? MACHINES : 2 * MACHINES),
                            words,
                            machine -> display.machine(machine.machine()),
                            "machines")
                    .build());
        }
        if (diagram == null) {
            blocks.addAll(
                    economy.level() < 2 ? new ModesTable(display, style, parts.ranked()).countsOnly() : List.of());
            blocks.add(Block.note(display.say("jack-knife.none")));
        }
        return blocks;
    }

    private String lead(LossWording words, int shown) {
        Display display = economy.display();
        List<Loss> ranking = words.ranking();
        String total = display.say(
                "losses.total." + losses.measure().key(),
                words.total(),
                words.span(),
                display.counted("failures", losses.failures()));
        int few = (int)
                Math.min(shown, ranking.stream().filter(LossesPage::critical).count());
        return ranking.size() < 3
                ? total
                : total + " "
                        + display.say(
                                few == 1 ? "losses.few.1" : "losses.few",
                                few,
                                display.share(ranking.get(few - 1).cumulativeShare()),
                                words.measure());
    }

    private static boolean critical(Loss loss) {
        return loss.cumulativeShare() - loss.share() < CRITICAL_SHARE;
    }

    private GridBuilder<Loss> table(List<Loss> rows, LossWording words, Function<Loss, String> name, String topic) {
        Display display = economy.display();
        Display.Magnitude money = display.magnitude(rows.stream().map(Loss::cost));
        Scale scale = Scale.linear("", 0, rows.get(0).share(), display::percentTick);
        RowPictures pictures = new RowPictures(style);
        return new GridBuilder<>(display, rows)
                .title(display.say("losses." + topic, words.measure()))
                .words(display.say("head." + topic), loss -> name.apply(loss) + (loss.standsOut() ? " •" : ""))
                .pictures(pictures.ruler(scale), loss -> pictures.bar(loss.share() / scale.high(), critical(loss)))
                .figures(display.say("head.cumulative.short"), loss -> display.share(loss.cumulativeShare()))
                .figures(display.say("head.failures"), loss -> display.count(loss.failures()))
                .figures(display.say("head.observed-downtime"), loss -> display.about(loss.downtimeHours()))
                .figures(display.inMoney("head.money", money), loss -> display.amount(loss.cost(), null, money))
                .words(
                        display.say("head.direction"),
                        loss -> loss.direction() == Direction.BETTER || loss.direction() == Direction.WORSE
                                ? display.word("direction", loss.direction())
                                : "")
                .note(rows.stream().anyMatch(Loss::standsOut) ? display.say("losses.stands-out") : "");
    }
}
