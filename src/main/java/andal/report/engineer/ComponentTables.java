package andal.report.engineer;

import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.Basis;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.WorksheetCheck;
import andal.lifedata.Bounds;
import andal.lifedata.Fit;
import andal.lifedata.SelectedModel;
import andal.lifedata.TestCaveat;
import andal.plant.JobSettings;
import andal.repairable.KijimaFit;
import andal.repairable.VirtualAge;
import andal.report.Display;
import andal.report.pdf.Block;
import andal.report.wording.GridBuilder;
import andal.report.wording.PolicyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component's policies side by side, its candidate models and its worksheet check. */
record ComponentTables(JobSettings job, Display display, ComponentResult component) {
    List<Block> policies() {
        if (component.policies().runToFailure() == null) {
            return List.of();
        }
        List<PolicyOption> options = PolicyOption.of(display, component);
        Display.Magnitude money = display.magnitude(
                options.stream().map(option -> option.figures().yearlyCost()));
        PolicyFigures existing = component.existing();
        PolicyFigures proposed = component.proposed().figures();
        Function<PolicyOption, PolicyFigures> rival = option -> option.figures().equals(existing) ? proposed : existing;
        return new GridBuilder<>(display, options)
                .title(display.say("policies.title"))
                .introduction(display.say("policies.introduction") + " " + stakes())
                .strongWhere(PolicyOption::inForce)
                .words(display.say("head.policy"), PolicyOption::label)
                .figures(
                        display.say("head.interval", display.unit()),
                        option -> display.interval(option.figures().interval()))
                .figures(
                        display.say("head.cost", money.label()),
                        option -> display.amount(
                                option.figures().yearlyCost(),
                                rival.apply(option).yearlyCost(),
                                money))
                .figures(
                        display.say("head.downtime"),
                        option -> display.number(option.figures().yearlyDowntimeHours()))
                .figures(
                        display.say("head.availability"),
                        option -> display.percent(
                                option.figures().availability(),
                                rival.apply(option).availability()))
                .figures(
                        display.say("head.reliability"),
                        option -> display.percent(option.figures().reliability()))
                .figures(
                        display.say("head.mtbf", display.unit()),
                        option -> display.number(option.figures().meanTimeBetweenFailures()))
                .note(
                        options.stream()
                                        .anyMatch(option -> !option.inForce()
                                                && option.figures().interval() != null)
                                ? display.say("policies.note")
                                : "")
                .build();
    }

    /** In one sentence, for a page without the table of candidates. */
    String ownFit(SelectedModel model, ComponentNotes notes) {
        Evidence evidence = component.proposed().evidence();
        return evidence != null && evidence.source() == Evidence.Source.MODES
                ? display.say("fits.by-mode")
                : selectedFit(model) + " " + notes.life(model);
    }

    private String selectedFit(SelectedModel model) {
        return display.say(
                        model.allRejected() ? "fits.own.rejected" : "fits.own",
                        display.word("family", model.selected()),
                        parameters(model.selectedFit()).replace("\n", ", "))
                + caveat(model);
    }

    String stakes() {
        Basis basis = component.basis();
        return display.say(
                "policies.stakes",
                stake(basis.preventiveCost(), basis.preventiveHours()),
                stake(basis.failureCost(), basis.failureHours()),
                display.word("objective", basis.objective()));
    }

    private String stake(@Nullable Double cost, @Nullable Double hours) {
        List<String> known = Stream.of(
                        cost == null ? null : display.quantities().money(cost),
                        hours == null ? null : display.quantities().hours(hours))
                .filter(Objects::nonNull)
                .toList();
        return known.isEmpty() ? display.say("not-given") : display.quantities().list(known);
    }

    List<Block> candidates(SelectedModel model, String title, String introduction, String unit) {
        String unfitted = model.unfitted().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(entry -> " "
                        + display.say(
                                "fits.none",
                                display.word("family", entry.getKey()),
                                display.word("no-fit", entry.getValue())))
                .collect(Collectors.joining());
        return new GridBuilder<>(display, List.copyOf(new TreeMap<>(model.fits()).entrySet()))
                .title(title)
                .introduction(introduction)
                .strongWhere(entry -> entry.getKey() == model.selected())
                .words(
                        display.say("head.family"),
                        entry -> display.word("family", entry.getKey())
                                + (model.rejected().contains(entry.getKey()) ? " †" : ""))
                .words(display.say("head.parameters"), entry -> parameters(entry.getValue()))
                .figures(
                        display.say("head.mean", unit),
                        entry -> display.number(entry.getValue().mean()))
                .figures("AICc", entry -> display.decimals(entry.getValue().aicc(), 1))
                .figures(
                        display.say("head.index"),
                        entry -> display.decimals(entry.getValue().indexOfFit(), 3))
                .figures("A–D (p)", entry -> display.test(entry.getValue().andersonDarling()))
                .figures("K–S (p)", entry -> display.test(entry.getValue().kolmogorovSmirnov()))
                .figures(
                        display.say("head.classical"),
                        entry -> display.test(
                                entry.getValue().mann() == null
                                        ? entry.getValue().bartlett()
                                        : entry.getValue().mann()))
                .note(display.say(
                                model.pinned()
                                        ? "fits.pinned"
                                        : model.allRejected() ? "fits.all-rejected" : "fits.selected",
                                display.word("selection", job.analysis().selection()))
                        + (model.exponentialPassedOver() ? " " + display.say("fits.passed-over") : "")
                        + (model.rejected().isEmpty()
                                ? ""
                                : " "
                                        + display.say(
                                                "fits.rejected",
                                                display.quantities()
                                                        .percent(job.analysis().significance())))
                        + " " + display.word("estimator", model.selectedFit().estimator()) + caveat(model) + unfitted)
                .build();
    }

    private String caveat(SelectedModel model) {
        TestCaveat caveat = model.selectedFit().testCaveat();
        return caveat == null ? "" : " " + display.word("caveat", caveat);
    }

    private String parameters(Fit fit) {
        Map<String, Bounds> bounds = Objects.requireNonNullElse(fit.bounds(), Map.of());
        return Stream.of("shape", "scale", "mu", "sigma", "rate", "threshold")
                .filter(fit.parameters()::containsKey)
                .map(name -> {
                    Bounds range = bounds.get(name);
                    return display.say("parameter." + name) + " "
                            + display.number(fit.parameters().get(name))
                            + (range == null
                                    ? ""
                                    : " (" + display.say("bounds", side(range.lower()), side(range.upper())) + ")");
                })
                .collect(Collectors.joining("\n"));
    }

    private String side(@Nullable Double bound) {
        return bound == null ? display.say("bounds.open") : display.number(bound);
    }

    List<Block> imperfectRepair() {
        ImperfectRepair repair = component.imperfectRepair();
        if (repair == null) {
            return List.of();
        }
        Function<VirtualAge, KijimaFit> fit = kind -> kind == VirtualAge.KIJIMA1 ? repair.kijima1() : repair.kijima2();
        return new GridBuilder<>(display, List.of(VirtualAge.values()))
                .title(display.say("kijima.title"))
                .introduction(display.say("kijima.introduction"))
                .strongWhere(kind -> kind == repair.better())
                .words(display.say("head.model"), kind -> display.word("kijima", kind))
                .figures("q", kind -> display.decimals(fit.apply(kind).q(), 3))
                .figures(
                        display.say("legend.bounds"),
                        kind -> Optional.ofNullable(fit.apply(kind).bounds().get("q"))
                                .map(range -> display.say(
                                        "bounds",
                                        display.decimals(range.lower(), 3),
                                        display.decimals(range.upper(), 3)))
                                .orElse(Display.DASH))
                .figures(
                        display.say("head.weibull-shape"),
                        kind -> display.number(fit.apply(kind).shape()))
                .figures(
                        display.say("head.scale", display.unit()),
                        kind -> display.number(fit.apply(kind).scale()))
                .figures(
                        display.say("column.log-likelihood"),
                        kind -> display.decimals(fit.apply(kind).logLikelihood(), 1))
                .build();
    }

    List<Block> worksheet() {
        WorksheetCheck check = component.worksheet();
        PolicyFigures unplanned = component.policies().runToFailure();
        if (check == null || unplanned == null) {
            return List.of();
        }
        record Claim(
                String label,
                @Nullable Double availability,
                @Nullable Double costRate) {}
        Display.Magnitude money = display.magnitude(Stream.of(check.trueCostRate(), unplanned.costRate()));
        return new GridBuilder<>(
                        display,
                        List.of(
                                new Claim(
                                        display.say("worksheet.claimed"),
                                        check.claimedAvailability(),
                                        check.claimedCostRate()),
                                new Claim(
                                        display.say("worksheet.real"), check.trueAvailability(), check.trueCostRate()),
                                new Claim(
                                        display.say("policy.run-to-failure"),
                                        unplanned.availability(),
                                        unplanned.costRate())))
                .title(display.say("worksheet.title"))
                .introduction(display.say(
                        "worksheet.introduction", display.quantities().operatingTime(check.interval())))
                .words(display.say("head.policy"), Claim::label)
                .figures(
                        display.say("head.availability"),
                        claim -> display.percent(claim.availability(), check.claimedAvailability()))
                .figures(
                        display.say("head.cost-rate", money.label(), display.word("unit.one", job.timeUnit())),
                        claim -> display.amount(claim.costRate(), null, money))
                .build();
    }
}
