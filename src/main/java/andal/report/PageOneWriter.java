package andal.report;

import andal.analysis.history.MonthlyActivity;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.JobSettings;
import andal.plant.ProductionSettings;
import andal.plant.Quantities;
import andal.plant.Severity;
import andal.report.PageOne.Comparison;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words page one. */
record PageOneWriter(JobSettings job, PlantResult result, Edition edition, Display display) {
    private static final int ACTIONS = 5;
    private static final int NAMES = 3;
    private static final double LEAST_POINTS = 1e-6;
    private static final int WARNINGS_IN_FULL = 2;
    /** These can change what page one means, so they are quoted and not merely counted. */
    private static final Set<FindingCode> QUOTED = EnumSet.of(
            FindingCode.MISSING_MONTH,
            FindingCode.ALL_IGNORED,
            FindingCode.ANALYSIS_FAILED,
            FindingCode.SHRUNKEN_MONTH);

    PageOne write() {
        List<ComponentResult> ranked = result.byImportance();

        return new PageOne(
                job.title(),
                display.say("subtitle", display.month(result.period()), edition.revision()),
                Objects.requireNonNullElse(job.report().note(), ""),
                headline(),
                figures(),
                basis(),
                ranked.stream()
                        .limit(ACTIONS)
                        .map(component ->
                                Instruction.of(display, component, result.plan().failureModes()))
                        .toList(),
                furtherChanges(),
                news(ranked),
                warnings());
    }

    private String furtherChanges() {
        int changes = result.totals().change();
        if (changes > ComparisonSection.MOST_ROWS) {
            return display.counted("actions.further-in-workbook", changes - ACTIONS);
        }
        return changes > ACTIONS ? display.counted("actions.further", changes - ACTIONS) : "";
    }

    private String headline() {
        PlantTotals totals = result.totals();
        int all = result.components().size();
        if (totals.change() == 0) {
            if (all == 0) {
                return display.say("headline.nothing");
            }
            if (totals.keep() == 0) {
                return display.say("headline.undecided");
            }
            return totals.undecided() == 0
                    ? display.say("headline.keep")
                    : display.say(
                            "headline.mixed",
                            display.count(totals.keep()),
                            display.count(all),
                            display.count(totals.undecided()));
        }
        Quantities quantities = display.quantities();
        List<String> effects = new ArrayList<>();
        Double cost = rise(totals.existing().yearlyCost(), totals.proposed().yearlyCost());
        Double hours =
                rise(totals.existing().yearlyDowntimeHours(), totals.proposed().yearlyDowntimeHours());
        if (cost != null && cost != 0) {
            effects.add(display.say(cost < 0 ? "effect.saves" : "effect.costs", quantities.money(Math.abs(cost))));
        }
        if (hours != null && hours != 0) {
            effects.add(display.say(
                    hours < 0 ? "effect.less-downtime" : "effect.more-downtime", quantities.hours(Math.abs(hours))));
        }
        String scope = totals.change() == all
                ? display.counted("scope.all", all)
                : display.say("scope.some", display.count(totals.change()), display.count(all));
        return effects.isEmpty()
                ? display.say("headline.change.plain", scope)
                : display.say("headline.change", scope, quantities.list(effects));
    }

    private List<Comparison> figures() {
        Quantities quantities = display.quantities();
        ProductionSettings production = job.production();
        String unit = production == null ? "" : " " + production.unit();
        return Stream.of(
                        share(display.say("figure.availability"), PlantFigures::availability),
                        share(
                                display.say("figure.reliability", quantities.operatingTime(result.missionTime())),
                                PlantFigures::reliability),
                        amount(display.say("figure.cost"), PlantFigures::yearlyCost, quantities::money),
                        amount(
                                display.say("figure.downtime"),
                                PlantFigures::yearlyDowntimeHours,
                                (hours, digits) -> display.say("hours", quantities.amount(hours, digits))),
                        amount(
                                display.say("figure.production"),
                                PlantFigures::yearlyProduction,
                                (made, digits) -> (quantities.amount(made, digits) + unit).strip()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Comparison> share(String label, Function<PlantFigures, @Nullable Double> figure) {
        Double before = figure.apply(result.totals().existing());
        Double after = figure.apply(result.totals().proposed());
        return Optional.ofNullable(before)
                .map(known -> new Comparison(
                        label,
                        display.percent(before, after),
                        display.percent(after, before),
                        after != null && !after.equals(before) && Math.abs(after - before) < LEAST_POINTS
                                ? display.say("negligible")
                                : difference(
                                        rise(before, after),
                                        size -> display.say("points", display.number(100 * size, 2)))));
    }

    private Optional<Comparison> amount(
            String label, Function<PlantFigures, @Nullable Double> figure, BiFunction<Double, Integer, String> format) {
        Double before = figure.apply(result.totals().existing());
        Double after = figure.apply(result.totals().proposed());
        if (before == null || after == null) {
            return Optional.empty();
        }
        int digits = display.digitsToTell(before, after);
        return Optional.of(new Comparison(
                label,
                format.apply(before, digits),
                format.apply(after, digits),
                difference(after - before, size -> format.apply(size, 3))));
    }

    private String difference(@Nullable Double rise, DoubleFunction<String> format) {
        if (rise == null) {
            return Display.DASH;
        }
        return rise == 0 ? display.say("no-change") : (rise > 0 ? "+" : "−") + format.apply(Math.abs(rise));
    }

    private static @Nullable Double rise(@Nullable Double before, @Nullable Double after) {
        return before == null || after == null ? null : after - before;
    }

    private String basis() {
        PlantTotals totals = result.totals();
        int all = result.components().size();
        if (figures().isEmpty()) {
            return all == 0 ? "" : display.say("basis.none");
        }
        List<String> sentences = new ArrayList<>(List.of(
                totals.system() == null ? display.say("basis.machines") : display.say("basis.system", totals.system()),
                display.say(
                        "basis.year", display.numbers().number(job.analysis().operatingHoursPerYear(), 4))));
        long modelled = result.components().stream()
                .filter(component -> component.existing().reliability() != null)
                .count();
        if (modelled < all) {
            sentences.add(display.say("basis.some-models", display.count(modelled), display.count(all)));
        }
        if (totals.componentsWithCost() < all) {
            sentences.add(display.say(
                    totals.componentsWithCost() == 0 ? "basis.no-cost" : "basis.some-cost",
                    display.count(totals.componentsWithCost()),
                    display.count(all)));
        }
        if (totals.componentsWithDowntime() < all) {
            sentences.add(display.say(
                    totals.componentsWithDowntime() == 0 ? "basis.no-downtime" : "basis.some-downtime",
                    display.count(totals.componentsWithDowntime()),
                    display.count(all)));
        }
        return String.join(" ", sentences);
    }

    private List<String> news(List<ComponentResult> ranked) {
        List<String> news = new ArrayList<>();
        if (!edition.causes().isEmpty()) {
            news.add(display.say(
                    "revision.why",
                    edition.revision(),
                    display.some(
                            edition.causes().stream()
                                    .map(cause -> display.say(
                                            "cause." + cause.reason().key(), String.valueOf(cause.file())))
                                    .toList(),
                            NAMES)));
        }
        Changes changes = edition.changes();
        news.add((changes == null ? display.say("changes.first") : changes(changes)) + observed());
        List<String> worsening = ranked.stream()
                .filter(ComponentResult::investigate)
                .map(component -> display.name(component.id()))
                .toList();
        if (!worsening.isEmpty()) {
            news.add(display.say("investigate", display.some(worsening, NAMES)));
        }
        return news;
    }

    private String observed() {
        if (result.months().isEmpty()) {
            return "";
        }
        MonthlyActivity month = result.months().get(result.months().size() - 1);
        Double hours = month.downtimeHours();
        return " "
                + display.say(
                        "observed",
                        display.observedMonth(month.month()),
                        display.counted("failures", month.failures())
                                + (hours == null || month.failures() == 0
                                        ? ""
                                        : display.say(
                                                "observed.downtime",
                                                display.quantities().hours(hours))));
    }

    private String changes(Changes changes) {
        List<String> parts = new ArrayList<>(List.of(
                changes.newFailures() < 0
                        ? display.counted("changes.fewer", -changes.newFailures())
                        : display.counted("changes.failures", changes.newFailures())));
        if (!changes.newComponents().isEmpty()) {
            parts.add(display.counted(
                    "changes.components", changes.newComponents().size()));
        }
        parts.add(
                changes.advice().isEmpty()
                        ? display.say("changes.no-advice")
                        : display.counted("changes.advice", changes.advice().size()));
        return display.say(
                        "changes",
                        display.month(changes.sincePeriod()),
                        changes.sinceRevision(),
                        display.quantities().list(parts))
                + changes.advice().stream()
                        .limit(1)
                        .map(change -> " "
                                + display.say(
                                        "changes.example",
                                        display.name(change.id()),
                                        advice(change.before()),
                                        advice(change.now())))
                        .collect(Collectors.joining());
    }

    /** A verdict to keep is not spelt out here, since it may concern a component that affects safety. */
    private String advice(Changes.Advice advice) {
        return advice.interval() == null
                ? display.word("verdict", advice.verdict())
                        .toLowerCase(job.language().locale())
                : display.policy(advice.policy(), advice.interval());
    }

    private List<String> warnings() {
        List<Finding> serious = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList();
        List<Finding> quotable = serious.stream()
                .filter(finding -> QUOTED.contains(finding.code()))
                .toList();
        // Silences come in order of time, and the latest matters most.
        List<Finding> quoted = quotable.subList(Math.max(0, quotable.size() - WARNINGS_IN_FULL), quotable.size());
        List<String> warnings = quoted.stream()
                .map(finding -> (finding.file() == null ? "" : finding.file() + ": ") + finding.message())
                .collect(Collectors.toCollection(ArrayList::new));
        Map<FindingCode, Long> counts = serious.stream()
                .filter(finding -> !quoted.contains(finding))
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.counting()));
        if (!counts.isEmpty()) {
            warnings.add(display.say(
                    "warnings",
                    counts.entrySet().stream()
                            .map(count -> display.word("finding", count.getKey()) + " ("
                                    + display.count(count.getValue()) + ")")
                            .collect(Collectors.joining("; "))));
        }
        return warnings;
    }
}
