package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.FleetUse;
import andal.analysis.result.Proposal;
import andal.analysis.result.Verdict;
import andal.lifedata.SelectedModel;
import andal.plant.Quantities;
import andal.plant.RepairKind;
import andal.repairable.PowerLawFit;
import andal.repairable.Trend;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Block.Titled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A page or two for each of the most important components. */
record ComponentSection(ReportContent content, Display display, ChartStyle style) {
    List<Block> blocks() {
        List<ComponentResult> all = content.result().byImportance();
        List<ComponentResult> shown =
                all.stream().limit(content.job().report().detailComponents()).toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(Block.Kind.SECTION, "", display.say("section.components"), "", Block.Room.COMPONENT)));
        shown.parallelStream().map(this::blocks).forEachOrdered(blocks::addAll);
        if (shown.size() < all.size()) {
            blocks.add(
                    Block.note(display.say("components.cut", display.count(shown.size()), display.count(all.size()))));
        }
        return blocks;
    }

    private List<Block> blocks(ComponentResult component) {
        ComponentCharts charts = new ComponentCharts(
                content.job(), display, style, component, content.curves().apply(component));
        ComponentTables tables = new ComponentTables(content.job(), display, component);
        Instruction instruction =
                Instruction.of(display, component, content.result().plan().failureModes());
        Proposal proposal = component.proposed();
        List<Titled> decision = charts.decision();
        List<Titled> evidence = charts.evidence();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(
                        Block.Kind.COMPONENT,
                        "",
                        display.label(component.id()),
                        "",
                        evidence.isEmpty() ? Block.Room.SECTION : Block.Room.COMPONENT),
                new Block.Text(
                        Block.Kind.VERDICT,
                        "",
                        instruction.lead(),
                        proposal.verdict() == Verdict.CHANGE
                                ? proposal.reason() + " " + instruction.detail()
                                : instruction.detail(),
                        Block.Room.ANY)));
        if (component.investigate()) {
            blocks.add(Block.warning(display.say("component.investigate")));
        }
        blocks.add(Block.paragraph(observed(component)));
        // An odd chart out is joined by the next, so that no row is half empty.
        List<Titled> pictures =
                Stream.of(decision, evidence).flatMap(List::stream).toList();
        int first = Math.min(2, pictures.size());
        blocks.addAll(rows(pictures.subList(0, first)));
        blocks.addAll(tables.policies());
        blocks.addAll(tables.worksheet());
        SelectedModel life = component.life();
        if (life != null && component.basis().repair() == RepairKind.RENEWAL) {
            blocks.addAll(tables.candidates(life, display.say("life.title"), life(life), display.unit()));
        }
        blocks.addAll(rows(pictures.subList(first, pictures.size())));
        trend(component).ifPresent(text -> blocks.add(Block.note(text)));
        SelectedModel repair = component.repair();
        if (repair != null && repair.fits().size() > 1) {
            blocks.addAll(tables.candidates(
                    repair,
                    display.say("repair.title"),
                    display.say(
                            "repair.summary",
                            display.quantities().hours(repair.mean()),
                            display.quantities().hours(repair.median()),
                            display.quantities().hours(repair.b90())),
                    display.say("unit.hours")));
            blocks.addAll(rows(charts.repair()));
        }
        return blocks;
    }

    private static List<Block> rows(List<Titled> charts) {
        return IntStream.iterate(0, i -> i < charts.size(), i -> i + 2)
                .<Block>mapToObj(
                        i -> new Block.Charts(charts.get(i), i + 1 < charts.size() ? charts.get(i + 1) : null, false))
                .toList();
    }

    private String observed(ComponentResult component) {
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
        if (fleet != null) {
            sentences.add(display.say(
                    fleet.shared() ? "fleet." + component.basis().repair().key() : "fleet.apart",
                    fleet.name(),
                    fleet.members(),
                    display.count(fleet.failures()),
                    display.pValue(fleet.test())));
        }
        return String.join(" ", sentences);
    }

    private String life(SelectedModel life) {
        Quantities quantities = display.quantities();
        return display.say(
                "life.summary",
                quantities.operatingTime(life.mean()),
                quantities.operatingTime(life.b10()),
                display.number(life.coefficientOfVariation(), 2),
                display.word("hazard", life.hazard()));
    }

    private Optional<String> trend(ComponentResult component) {
        Trend trend = component.trend();
        PowerLawFit fit = component.powerLaw();
        String tests = trend.laplace() == null
                ? ""
                : display.say(
                        "trend.tests",
                        display.word("trend", trend.verdict()),
                        display.test(trend.lewisRobinson()),
                        display.test(trend.laplace()),
                        display.test(trend.milHdbk189()));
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
