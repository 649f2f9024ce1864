package andal.report.engineer;

import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantTotals;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.plant.PolicyKind;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.chart.RowPictures;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Content;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.GridBuilder;
import andal.report.wording.PolicyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Existing against proposed, a row a component. */
record ComparisonSection(ReportContent content, Catalogue parts, Display display, ChartStyle style) {
    private static final int MOST_ROWS = 100;
    private static final int FEWER_ROWS = 24;
    private static final int MOST_BARS = 10;

    /** A component, or the plant's total. */
    private record Entry(
            String label,
            String verdict,
            boolean changes,
            String existingKind,
            String proposedKind,
            PolicyFigures existing,
            PolicyFigures proposed,
            @Nullable Double chance) {}

    List<Block> blocks() {
        List<ComponentResult> ranked = parts.ranked();
        if (ranked.isEmpty()) {
            return List.of();
        }
        List<Entry> entries = ranked.stream().map(this::entry).toList();
        Display.Magnitude money =
                display.magnitude(entries.stream().map(entry -> entry.existing().yearlyCost()));
        GridBuilder<Entry> table = new GridBuilder<>(display, entries)
                .limit(content.inFull() ? MOST_ROWS : FEWER_ROWS)
                .pairedWhere(Entry::changes)
                .introduction(display.say(
                        "comparison.introduction",
                        display.quantities().operatingTime(content.result().missionTime())))
                .words(display.say("head.component"), Entry::label)
                .words(display.say("head.verdict"), Entry::verdict)
                .pair(display.say("head.policy"), Content.WORDS, Entry::existingKind, Entry::proposedKind);
        pair(
                table,
                display.say("head.interval", display.unit()),
                PolicyFigures::interval,
                (value, other) -> display.interval(value));
        pair(table, display.say("head.reliability"), PolicyFigures::reliability, display::percent);
        pair(table, display.say("head.availability"), PolicyFigures::availability, display::percent);
        pair(
                table,
                display.say("head.downtime"),
                PolicyFigures::yearlyDowntimeHours,
                (value, other) -> display.number(value, display.digitsToTell(value, other)));
        pair(
                table,
                display.say("head.cost", money.label()),
                PolicyFigures::yearlyCost,
                (value, other) -> display.amount(value, other, money));
        boolean costed = content.result().totals().componentsWithCost() > 0;
        table.pair(
                        costed ? display.say("head.saving", money.label()) : display.say("head.hours-saved"),
                        Content.FIGURES,
                        entry -> "",
                        entry -> costed
                                ? display.amount(saving(entry, PolicyFigures::yearlyCost), null, money)
                                : display.number(saving(entry, PolicyFigures::yearlyDowntimeHours)))
                .pair(
                        display.say("head.chance"),
                        Content.FIGURES,
                        entry -> entry.changes() || entry.chance() == null ? "" : display.chance(entry.chance()),
                        entry -> entry.chance() == null ? "" : display.chance(entry.chance()));
        if (entries.size() > 1) {
            table.total(total());
        }
        return Stream.of(
                        List.of(Block.section(display.say("section.comparison"))),
                        table.build(),
                        changedAdvice(),
                        bars(
                                entries.stream()
                                        .filter(entry -> entry.changes() && content.inFull())
                                        .toList(),
                                money))
                .flatMap(List::stream)
                .toList();
    }

    private List<Block> changedAdvice() {
        Changes changes = content.edition().changes();
        AdviceWording words = new AdviceWording(display, parts);
        return changes == null
                ? List.of()
                : new GridBuilder<>(display, changes.advice())
                        .limit(FEWER_ROWS)
                        .title(display.say(
                                "changes.title", display.month(changes.sincePeriod()), changes.sinceRevision()))
                        .words(display.say("head.component"), change -> display.label(change.id()))
                        .words(display.say("head.before"), change -> words.atTheTime(change.id(), change.before()))
                        .words(display.say("head.now"), change -> words.atTheTime(change.id(), change.now()))
                        .build();
    }

    private Entry entry(ComponentResult component) {
        Proposal proposal = component.proposed();
        return new Entry(
                display.label(component.id()),
                display.word("verdict", proposal.verdict()),
                proposal.verdict() == Verdict.CHANGE,
                PolicyOption.existingKind(display, component),
                display.word("policy", proposal.figures().policy()),
                component.existing(),
                proposal.figures(),
                proposal.verdict() == Verdict.KEEP ? null : proposal.chanceOfSaving());
    }

    private Entry total() {
        PlantTotals totals = content.result().totals();
        Function<PlantFigures, PolicyFigures> asPolicy = plant -> new PolicyFigures(
                PolicyKind.RUN_TO_FAILURE,
                null,
                null,
                plant.availability(),
                plant.reliability(),
                null,
                plant.yearlyCost(),
                plant.yearlyDowntimeHours(),
                null,
                null);
        return new Entry(
                display.say("total"),
                "",
                totals.change() > 0,
                "",
                "",
                asPolicy.apply(totals.existing()),
                asPolicy.apply(totals.proposed()),
                null);
    }

    private static void pair(
            GridBuilder<Entry> table,
            String header,
            Function<PolicyFigures, @Nullable Double> figure,
            BiFunction<@Nullable Double, @Nullable Double, String> format) {
        table.pair(
                header,
                Content.FIGURES,
                entry -> format.apply(figure.apply(entry.existing()), figure.apply(entry.proposed())),
                entry -> format.apply(figure.apply(entry.proposed()), figure.apply(entry.existing())));
    }

    private static @Nullable Double saving(Entry entry, Function<PolicyFigures, @Nullable Double> figure) {
        Double before = figure.apply(entry.existing());
        Double after = figure.apply(entry.proposed());
        return before == null || after == null ? null : before - after;
    }

    private List<Block> bars(List<Entry> changes, Display.Magnitude money) {
        boolean byCost = changes.stream().anyMatch(entry -> saving(entry, PolicyFigures::yearlyCost) != null);
        Function<PolicyFigures, @Nullable Double> figure =
                byCost ? PolicyFigures::yearlyCost : PolicyFigures::yearlyDowntimeHours;
        Display.Magnitude unit = byCost ? money : new Display.Magnitude(1, "");
        ToDoubleFunction<PolicyFigures> size =
                figures -> Objects.requireNonNull(figure.apply(figures)) / unit.divisor();
        List<Entry> largest = changes.stream()
                .filter(entry -> saving(entry, figure) != null)
                .limit(MOST_BARS)
                .toList();
        Scale scale = Scale.linear(
                "",
                0,
                largest.stream()
                        .flatMap(entry -> Stream.of(entry.existing(), entry.proposed()))
                        .mapToDouble(size)
                        .max()
                        .orElse(1),
                display::tick);
        RowPictures pictures = new RowPictures(style);
        GridBuilder<Entry> table = new GridBuilder<>(display, largest)
                .title(display.say("bars.title"))
                .introduction(display.say("bars.introduction"))
                .pairedWhere(Entry::changes)
                .words(display.say("head.component"), Entry::label);
        pair(
                table,
                byCost ? display.say("head.cost", money.label()) : display.say("head.downtime"),
                figure,
                (value, other) -> display.amount(value, other, unit));
        return table.pictures(
                        pictures.ruler(scale),
                        entry -> pictures.pairedBars(
                                size.applyAsDouble(entry.existing()) / scale.high(),
                                size.applyAsDouble(entry.proposed()) / scale.high()))
                .build();
    }
}
