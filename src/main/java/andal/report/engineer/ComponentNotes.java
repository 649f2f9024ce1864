package andal.report.engineer;

import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.analysis.result.FleetUse;
import andal.lifedata.Bounds;
import andal.lifedata.SelectedModel;
import andal.plant.Quantities;
import andal.plant.RepairKind;
import andal.repairable.KijimaFit;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import andal.report.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The sentences on what a component's record and models show. */
record ComponentNotes(Display display, ComponentResult component) {
    String observed() {
        Double downtime = component.totalDowntimeHours();
        int events = component.observed().failureEvents();
        List<String> sentences = new ArrayList<>(List.of(display.say(
                "component.observed",
                display.counted("failures", events)
                        + (downtime == null || events == 0
                                ? ""
                                : display.say(
                                        "observed.downtime",
                                        display.quantities().hours(downtime))),
                display.count(component.failures()),
                display.count(component.suspensions()),
                display.quantities().operatingTime(component.basis().operatingTime()))));
        if (component.basis().repair() == RepairKind.MINIMAL) {
            sentences.add(display.say("component.minimal"));
        }
        FleetUse fleet = component.fleet();
        Evidence evidence = component.proposed().evidence();
        if (evidence != null) {
            sentences.add(evidence.text());
        }
        if (fleet != null && (evidence == null || !fleet.shared())) {
            sentences.add(display.say(
                    fleet.shared() ? "fleet." + component.basis().repair().key() : "fleet.apart",
                    fleet.name(),
                    fleet.members(),
                    display.count(fleet.failures()),
                    display.pValue(fleet.test())));
        }
        return String.join(" ", sentences);
    }

    /** How much a repair restores; empty where that was not fitted. */
    String restoration() {
        ImperfectRepair repair = component.imperfectRepair();
        if (repair == null) {
            return "";
        }
        KijimaFit fit = repair.betterFit();
        Bounds bounds = fit.bounds().getOrDefault("q", new Bounds(null, null));
        return display.say(
                "restores." + repair.effect().key(),
                display.share(Math.max(5, Math.min(95, 5 * Math.round(20 * (1 - fit.q())))) / 100.0),
                display.share(1 - Objects.requireNonNullElse(bounds.upper(), 1.0)),
                display.share(1 - Objects.requireNonNullElse(bounds.lower(), 0.0)),
                display.word("restores", repair.better()));
    }

    String life(SelectedModel life) {
        Quantities quantities = display.quantities();
        Evidence evidence = component.proposed().evidence();
        Double horizon = evidence == null ? null : evidence.horizon();
        if (horizon != null) {
            return display.say("life.beyond", quantities.operatingTime(horizon), display.word("hazard", life.hazard()));
        }
        return display.say(
                "life.summary",
                quantities.operatingTime(life.mean()),
                quantities.operatingTime(life.b10()),
                display.number(life.coefficientOfVariation(), 2),
                display.word("hazard", life.hazard()));
    }

    Optional<String> trend() {
        Trend trend = component.trend();
        PowerLawFit fit = component.powerLaw();
        String tests = trend.laplace() == null
                ? ""
                : display.say(
                        trend.decidingTest() == null ? "trend.tests.undecided" : "trend.tests",
                        display.word("trend", trend.verdict()),
                        display.test(trend.lewisRobinson()),
                        display.test(trend.laplace()),
                        display.test(trend.milHdbk189()),
                        display.test(trend.decidingTest()),
                        display.say(trend.logRank() == null ? "trend.lewis-robinson" : "column.log-rank"));
        String process = fit == null
                ? ""
                : display.say(
                                "trend.power-law",
                                display.number(fit.shape()),
                                display.quantities().operatingTime(fit.scale()))
                        + (fit.cramerVonMises() == null
                                ? ""
                                : " " + display.say("trend.fit", display.test(fit.cramerVonMises())));
        return Optional.of((tests + " " + process).strip()).filter(text -> !text.isEmpty());
    }
}
