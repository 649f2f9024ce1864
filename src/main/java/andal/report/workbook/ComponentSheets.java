package andal.report.workbook;

import static andal.report.workbook.SheetBuilder.part;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.FleetUse;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SavingRange;
import andal.analysis.result.Verdict;
import andal.analysis.result.WorksheetCheck;
import andal.lifedata.Bounds;
import andal.lifedata.Fit;
import andal.lifedata.SelectedModel;
import andal.plant.ComponentId;
import andal.plant.Family;
import andal.plant.JobSettings;
import andal.repairable.PowerLaw;
import andal.repairable.PowerLawFit;
import andal.report.Display;
import andal.report.wording.PolicyOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The workbook's sheets about single components. */
record ComponentSheets(JobSettings job, Display display, Workbook workbook, List<ComponentResult> components) {
    private record Modelled(ComponentId id, String of, String unit, SelectedModel model) {}

    private record Fitted(Modelled sample, Family family, Fit fit) {}

    void write() throws IOException {
        comparison();
        observed();
        SheetBuilder<Map.Entry<ComponentId, PolicyOption>> policies = this.<Map.Entry<ComponentId, PolicyOption>>sheet()
                .component(Map.Entry::getKey)
                .text("option", row -> row.getValue().label())
                .text(
                        "policy",
                        row -> display.word("policy", row.getValue().figures().policy()));
        figures(policies, "", row -> row.getValue().figures())
                .write(
                        workbook,
                        "policies",
                        components.stream()
                                .flatMap(component -> PolicyOption.of(display, component).stream()
                                        .map(option -> Map.entry(component.id(), option)))
                                .toList());
        models();
        trend();
        Function<ComponentResult, WorksheetCheck> check = component -> Objects.requireNonNull(component.worksheet());
        this.<ComponentResult>sheet()
                .component(ComponentResult::id)
                .number("interval", check.andThen(WorksheetCheck::interval))
                .share("worksheet.claimed/availability", row -> check.apply(row).claimedAvailability())
                .share("worksheet.real/availability", row -> check.apply(row).trueAvailability())
                .money("worksheet.claimed/cost-rate", row -> check.apply(row).claimedCostRate())
                .money("worksheet.real/cost-rate", row -> check.apply(row).trueCostRate())
                .write(
                        workbook,
                        "worksheet",
                        components.stream()
                                .filter(component -> component.worksheet() != null)
                                .toList());
    }

    private void comparison() throws IOException {
        SheetBuilder<ComponentResult> sheet = this.<ComponentResult>sheet()
                .component(ComponentResult::id)
                .text("verdict", row -> display.word("verdict", row.proposed().verdict()))
                .money("saving", row -> row.proposed().yearlySaving())
                .number("hours-saved", row -> row.proposed().yearlyHoursSaved())
                .share("chance", row -> row.proposed().chanceOfSaving())
                .share("expected-saving", row -> row.proposed().expectedSaving())
                .number("interval-low", row -> row.proposed().intervalLow())
                .number("interval-high", row -> row.proposed().intervalHigh());
        sheet.text("existing/policy", row -> PolicyOption.existingKind(display, row));
        figures(sheet, "existing/", ComponentResult::existing)
                .text(
                        "proposed/policy",
                        row -> row.proposed().verdict() == Verdict.CHANGE
                                ? display.word(
                                        "policy", row.proposed().figures().policy())
                                : PolicyOption.existingKind(display, row));
        figures(sheet, "proposed/", row -> row.proposed().figures())
                .money("saving-low", part(row -> row.proposed().yearlySavingRange(), SavingRange::low))
                .money("saving-high", part(row -> row.proposed().yearlySavingRange(), SavingRange::high))
                .number("hours-saved-low", part(row -> row.proposed().yearlyHoursSavedRange(), SavingRange::low))
                .number("hours-saved-high", part(row -> row.proposed().yearlyHoursSavedRange(), SavingRange::high))
                .number("break-even", row -> row.proposed().breakEvenRatio())
                .number("break-even-interval", row -> row.proposed().breakEvenInterval())
                .number("investigate", ComponentResult::investigate)
                .sentence("reason", row -> row.proposed().reason())
                .sentence("head.evidence", part(row -> row.proposed().evidence(), Evidence::text))
                .write(workbook, "comparison", components);
    }

    private void observed() throws IOException {
        this.<ComponentResult>sheet()
                .component(ComponentResult::id)
                .number("failure-events", row -> row.observed().failureEvents())
                .number("preventive-events", row -> row.observed().preventiveEvents())
                .number("failed-lives", ComponentResult::failures)
                .number("suspensions", ComponentResult::suspensions)
                .number("operating-time", row -> row.basis().operatingTime())
                .number("observed-downtime", ComponentResult::totalDowntimeHours)
                .money("logged-cost", row -> row.observed().failureCost())
                .text("objective", row -> display.word("objective", row.basis().objective()))
                .text("repair", row -> row.basis().repair().key())
                .money("preventive-cost", row -> row.basis().preventiveCost())
                .money("failure-cost", row -> row.basis().failureCost())
                .number("preventive-hours", row -> row.basis().preventiveHours())
                .number("failure-hours", row -> row.basis().failureHours())
                .share("min-reliability", row -> row.basis().minReliability())
                .text("fleet", part(ComponentResult::fleet, FleetUse::name))
                .number("fleet-shared", part(ComponentResult::fleet, FleetUse::shared))
                .test(
                        display.say("column.fleet-test"),
                        row -> row.fleet() == null ? null : row.fleet().test())
                .number("preventive-downtime", row -> row.observed().preventiveDowntimeHours())
                .money("preventive-logged-cost", row -> row.observed().preventiveCost())
                .number("pace", row -> row.basis().yearlyOperatingTime())
                .text(
                        "existing/head.source",
                        row -> display.word("source", row.existingPlan().source()))
                .date("existing/since", row -> row.existingPlan().since())
                .share("existing/missed", row -> row.existingPlan().missedShare())
                .number("existing/irregular-rate", row -> row.existingPlan().irregularRate())
                .write(workbook, "inputs", components);
    }

    private void models() throws IOException {
        List<Modelled> samples = new ArrayList<>();
        for (ComponentResult component : components) {
            Optional.ofNullable(component.life())
                    .ifPresent(model -> samples.add(
                            new Modelled(component.id(), display.say("sample.life"), display.unit(), model)));
            Optional.ofNullable(component.repair())
                    .ifPresent(model -> samples.add(new Modelled(
                            component.id(), display.say("sample.repair"), display.say("unit.hours"), model)));
        }
        for (ComponentResult component : components) {
            component
                    .modes()
                    .forEach(mode -> Optional.ofNullable(mode.life())
                            .ifPresent(model -> samples.add(new Modelled(
                                    component.id(), display.say("sample.mode", mode.name()), display.unit(), model))));
        }
        this.<Modelled>sheet()
                .component(Modelled::id)
                .text("sample", Modelled::of)
                .number("unit", Modelled::unit)
                .text("family", row -> display.word("family", row.model().selected()))
                .number("mean", row -> row.model().mean())
                .number("b10", row -> row.model().b10())
                .number("median", row -> row.model().median())
                .number("b90", row -> row.model().b90())
                .number("variation", row -> row.model().coefficientOfVariation())
                .text("hazard", row -> display.word("hazard", row.model().hazard()))
                .number("all-rejected", row -> row.model().allRejected())
                .write(workbook, "models", samples);
        SheetBuilder<Fitted> fits = this.<Fitted>sheet()
                .component(row -> row.sample().id())
                .text("sample", row -> row.sample().of())
                .number("unit", row -> row.sample().unit())
                .text("family", row -> display.word("family", row.family()))
                .number("selected", row -> row.family() == row.sample().model().selected())
                .number("rejected", row -> row.sample().model().rejected().contains(row.family()))
                .text("estimator", row -> row.fit().estimator().key());
        for (String name : List.of("shape", "scale", "mu", "sigma", "rate", "threshold")) {
            Function<Fitted, @Nullable Bounds> bounds = row ->
                    row.fit().bounds() == null ? null : row.fit().bounds().get(name);
            fits.number(
                            "parameter." + name + "/estimate",
                            row -> row.fit().parameters().get(name))
                    .number("parameter." + name + "/lower", part(bounds, Bounds::lower))
                    .number("parameter." + name + "/upper", part(bounds, Bounds::upper));
        }
        fits.number("mean", row -> row.fit().mean())
                .number("log-likelihood", row -> row.fit().logLikelihood())
                .number("aicc", row -> row.fit().aicc())
                .number("index", row -> row.fit().indexOfFit())
                .test("Anderson–Darling", row -> row.fit().andersonDarling())
                .test("Kolmogorov–Smirnov", row -> row.fit().kolmogorovSmirnov())
                .test("Mann", row -> row.fit().mann())
                .test("Bartlett", row -> row.fit().bartlett())
                .write(
                        workbook,
                        "fits",
                        samples.stream()
                                .flatMap(sample -> new TreeMap<>(sample.model().fits())
                                        .entrySet().stream()
                                                .map(fit -> new Fitted(sample, fit.getKey(), fit.getValue())))
                                .toList());
    }

    private void trend() throws IOException {
        Function<ComponentResult, @Nullable PowerLaw> own =
                row -> row.powerLaw() == null ? null : row.powerLaw().own();
        this.<ComponentResult>sheet()
                .component(ComponentResult::id)
                .text("trend", row -> display.word("trend", row.trend().verdict()))
                .test("Lewis–Robinson", row -> row.trend().lewisRobinson())
                .test("Laplace", row -> row.trend().laplace())
                .test("MIL-HDBK-189", row -> row.trend().milHdbk189())
                .number("shape", part(ComponentResult::powerLaw, PowerLawFit::shape))
                .number("scale", part(ComponentResult::powerLaw, PowerLawFit::scale))
                .number("own/shape", part(own, PowerLaw::shape))
                .number("own/scale", part(own, PowerLaw::scale))
                .number("occurrence-rate", part(ComponentResult::powerLaw, PowerLawFit::rateOfOccurrence))
                .test(
                        "Cramér–von Mises",
                        row -> row.powerLaw() == null ? null : row.powerLaw().cramerVonMises())
                .test(display.say("column.log-rank"), row -> row.trend().logRank())
                .write(workbook, "trend", components);
    }

    private <T> SheetBuilder<T> figures(SheetBuilder<T> sheet, String side, Function<T, PolicyFigures> of) {
        return sheet.number(side + "interval", row -> of.apply(row).interval())
                .share(side + "availability", row -> of.apply(row).availability())
                .share(side + "reliability", row -> of.apply(row).reliability())
                .money(side + "yearly-cost", row -> of.apply(row).yearlyCost())
                .number(side + "yearly-downtime", row -> of.apply(row).yearlyDowntimeHours())
                .money(side + "cost-rate", row -> of.apply(row).costRate())
                .number(side + "mtbf", row -> of.apply(row).meanTimeBetweenFailures())
                .number(side + "yearly-failures", row -> of.apply(row).yearlyFailures())
                .number(side + "yearly-jobs", row -> of.apply(row).yearlyPlannedJobs());
    }

    private <T> SheetBuilder<T> sheet() {
        return new SheetBuilder<>(job, display);
    }
}
