package andal.report.manager;

import andal.analysis.result.Basis;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.PlantTotals;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.report.Display;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.chart.PairedBars;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.Economy;
import andal.report.wording.GridBuilder;
import andal.report.wording.LikeParts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes, what waits for a setting, what stays as it is, and what became of earlier advice. */
record ProposalPage(Catalogue parts, ChartStyle style, Economy economy) {
    /** About as many rows as the page holds. */
    private static final int ROWS = 24;

    private static final int FEW = 3;
    private static final int MOST_BARS = 8;

    private record Change(LikeAdvice advice, LikeParts members) {}

    List<Block> blocks() {
        List<LikeAdvice> changes = parts.changes();
        List<LikeParts> waiting = parts.kindsWhere(AdviceWording::waitsForSettings).stream()
                .sorted(Comparator.comparing(
                        kind -> AdviceWording.typicalBreakEven(kind).isEmpty()))
                .toList();
        AdviceWording words = words();
        List<LikeParts> staying = parts
                .kindsWhere(
                        part -> part.proposed().verdict() != Verdict.CHANGE && !AdviceWording.waitsForSettings(part))
                .stream()
                .flatMap(kind ->
                        kind.splitBy(part -> List.of(part.proposed().verdict(), words.safetyTasks(part))).stream())
                .sorted(Comparator.comparing(LikeParts::areUnnamed).thenComparingInt(kind -> -kind.failures()))
                .toList();
        List<Block> earlier = new EarlierAdvice(parts, economy).blocks();
        int left = economy.rows(earlier.isEmpty() ? ROWS : ROWS - 2 * FEW);
        int least = economy.rows(FEW);
        int changeRows =
                Math.min(changes.size(), Math.max(least, left - Math.min(least, waiting.size() + staying.size())));
        int waitingRows =
                Math.min(waiting.size(), Math.max(least, left - changeRows - Math.min(least, staying.size())));
        boolean roomForBars = changes.size() <= economy.rows(MOST_BARS) || (economy.level() == 0 && earlier.isEmpty());
        return Stream.of(
                        List.of(
                                Block.chapter(display().say("section.proposal")),
                                Block.paragraph(lead(changes.size()))),
                        changes(changes, changeRows),
                        bars(roomForBars ? economy.first(changes, MOST_BARS) : List.of()),
                        earlier,
                        waiting(waiting, waitingRows),
                        staying(staying, Math.max(least, left - changeRows - waitingRows)))
                .flatMap(List::stream)
                .toList();
    }

    private String lead(int changes) {
        Display display = display();
        PlantTotals totals = parts.result().totals();
        return changes == 0
                ? display.say("proposal.none")
                : display.say(
                        changes == 1 ? "proposal.lead.1" : "proposal.lead",
                        display.count(changes),
                        words().scope(totals.change()));
    }

    private List<Block> changes(List<LikeAdvice> all, int rows) {
        Display display = display();
        AdviceWording words = words();
        boolean byCost = all.stream().anyMatch(advice -> advice.yearlySaving() != null);
        Function<LikeAdvice, @Nullable Double> saving =
                byCost ? LikeAdvice::yearlySaving : LikeAdvice::yearlyHoursSaved;
        Display.Magnitude unit = byCost ? display.magnitude(all.stream().map(saving)) : new Display.Magnitude(1, "");
        return new GridBuilder<>(
                        display,
                        all.stream()
                                .map(advice -> new Change(advice, parts.members(advice)))
                                .toList())
                .limit(rows)
                .title(display.say("proposal.title"))
                .note(display.say("proposal.note"))
                .words(display.say("head.parts"), change -> change.members().label(display))
                .words(display.say("existing"), Side.EXISTING, change -> existing(change.members()))
                .words(
                        display.say("proposed"),
                        Side.PROPOSED,
                        change -> proposed(
                                change.advice(), change.members().first().basis()))
                .figures(
                        byCost ? display.say("head.saving", unit.label()) : display.say("head.hours-saved"),
                        change -> display.amount(saving.apply(change.advice()), null, unit))
                .figures(display.say("legend.range"), change -> {
                    SavingRange range = byCost
                            ? change.advice().yearlySavingRange()
                            : change.advice().yearlyHoursSavedRange();
                    return range == null || range.low() == range.high()
                            ? Display.DASH
                            : display.span(range.low() / unit.divisor(), range.high() / unit.divisor());
                })
                .figures(
                        display.say("head.chance"),
                        change -> display.chance(change.advice().chanceOfSaving()))
                .words(display.say("head.evidence"), change -> words.evidenceInShort(change.members()))
                .build();
    }

    private List<Block> bars(List<LikeAdvice> changes) {
        Display display = display();
        boolean byCost = changes.stream().anyMatch(advice -> advice.yearlySaving() != null);
        Function<PolicyFigures, @Nullable Double> figure =
                byCost ? PolicyFigures::yearlyCost : PolicyFigures::yearlyDowntimeHours;
        List<PairedBars.Pair> pairs = new ArrayList<>();
        for (LikeAdvice advice : changes) {
            LikeParts members = parts.members(advice);
            Double before = members.sum(member -> figure.apply(member.existing()));
            Double after = members.sum(member -> figure.apply(member.proposed().figures()));
            if (before != null && after != null) {
                pairs.add(new PairedBars.Pair(
                        members.label(display),
                        before,
                        display.quantities().amount(before, 3),
                        after,
                        display.quantities().amount(after, 3)));
            }
        }

        return pairs.isEmpty()
                ? List.of()
                : List.of(new Block.Panel(
                        new Abreast(
                                style,
                                List.of(new Abreast.Part(
                                        byCost
                                                ? display.inMoney("figure.cost", display.magnitude(Stream.empty()))
                                                : display.say("head.downtime"),
                                        display.say("bars.introduction"),
                                        new PairedBars(style, pairs)))),
                        Abreast.HEAD + PairedBars.LEAST_ROW * Math.min(pairs.size(), 3),
                        Abreast.HEAD + PairedBars.MOST_ROW * pairs.size()));
    }

    private String proposed(LikeAdvice advice, Basis basis) {
        Double interval = advice.interval();
        return interval == null
                ? display().say("policy.stop")
                : display().say("every." + advice.policy().key(), display().every(basis, interval));
    }

    /** The commonest plan among the members, and where it was read. */
    private String existing(LikeParts members) {
        AdviceWording words = words();
        List<LikeParts> plans = members.splitBy(words::existingPlan);
        ComponentResult usual = Collections.max(
                        plans, Comparator.comparingInt(plan -> plan.members().size()))
                .first();
        if (plans.size() > 1 && usual.existing().interval() == null) {
            return display().say("proposal.various");
        }
        String source = words.source(usual);
        return words.existingPlan(usual)
                + (source.isEmpty() ? "" : " (" + source + ")")
                + (plans.size() > 1 ? display().say("proposal.and-others") : "");
    }

    private List<Block> waiting(List<LikeParts> kinds, int rows) {
        Display display = display();
        AdviceWording words = words();
        return new GridBuilder<>(display, kinds)
                .limit(rows)
                .title(display.say("waiting.title"))
                .introduction(Display.sentences(
                        display.say("waiting.introduction"),
                        kinds.stream()
                                        .limit(rows)
                                        .anyMatch(kind -> AdviceWording.typicalBreakEven(kind)
                                                .isPresent())
                                ? display.say("waiting.break-even")
                                : ""))
                .words(display.say("head.parts"), kind -> kind.label(display))
                .figures(display.say("head.failures"), kind -> display.count(kind.failures()))
                .words(display.say("existing"), Side.EXISTING, this::existing)
                .words(
                        display.say("head.missing"),
                        kind -> words.settings(
                                kind.members().stream().flatMap(part -> part.proposed().missingSettings().stream())))
                .figures(
                        display.say("head.worth-replacing"),
                        kind -> AdviceWording.typicalBreakEven(kind)
                                .map(part -> display.everyInShort(
                                        part.basis(),
                                        Objects.requireNonNull(part.proposed().breakEvenInterval())))
                                .orElse(Display.DASH))
                .figures(
                        display.say("head.break-even"),
                        kind -> AdviceWording.typicalBreakEven(kind)
                                .map(part -> display.number(part.proposed().breakEvenRatio(), 2) + " ×")
                                .orElse(Display.DASH))
                .build();
    }

    private List<Block> staying(List<LikeParts> kinds, int rows) {
        Display display = display();
        return new GridBuilder<>(display, kinds)
                .limit(rows)
                .title(display.say("staying.title"))
                .words(display.say("head.parts"), kind -> kind.label(display))
                .figures(display.say("head.failures"), kind -> display.count(kind.failures()))
                .words(display.say("existing"), Side.EXISTING, this::existing)
                .words(
                        display.say("head.verdict"),
                        kind -> display.word("verdict", kind.first().proposed().verdict()))
                .words(display.say("head.why"), kind -> kind.first().proposed().reason())
                .note(
                        kinds.stream()
                                        .limit(rows)
                                        .anyMatch(kind -> kind.members().size() > 1)
                                ? display.say("staying.note")
                                : "")
                .build();
    }

    private Display display() {
        return economy.display();
    }

    private AdviceWording words() {
        return new AdviceWording(display(), parts);
    }
}
