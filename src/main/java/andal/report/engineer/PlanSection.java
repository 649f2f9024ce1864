package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.planning.Inspection;
import andal.planning.ModeAssessment;
import andal.planning.Plan;
import andal.planning.Stock;
import andal.planning.StopGroup;
import andal.plant.Objective;
import andal.plant.Quantities;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.ChartStyle;
import andal.report.chart.RowPictures;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.wording.Catalogue;
import andal.report.wording.GridBuilder;
import andal.report.wording.JobTable;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the department works to: jobs, grouped stops, inspections, spares and the FMEA. */
record PlanSection(ReportContent content, Catalogue parts, Display display, ChartStyle style) {
    private static final int MOST_ROWS = 50;
    private static final int FEWER_ROWS = 30;
    private static final int ON_PAGE_FOUR = 8;
    private static final int MOST_GROUPS = 20;
    private static final int MOST_NAMES = 8;
    private static final int MOST_MARKS = 120;

    /** The jobs of a machine that share one multiple of its base interval. */
    private record Stop(StopGroup group, int multiple, List<String> components) {}

    List<Block> blocks() {
        Plan plan = content.result().plan();
        List<Block> tables = Stream.of(
                        content.inFull() || plan.jobs().size() > ON_PAGE_FOUR
                                ? new JobTable(display, parts, plan.jobs())
                                        .first(content.inFull() ? MOST_ROWS : FEWER_ROWS, content.inFull())
                                : List.<Block>of(),
                        groups(plan.stopGroups()),
                        timeline(content.inFull() ? plan.stopGroups() : List.of()),
                        inspections(),
                        spares(plan.stocks()),
                        failureModes(plan.failureModes()))
                .flatMap(List::stream)
                .toList();
        return tables.isEmpty()
                ? tables
                : Stream.concat(Stream.of(Block.section(display.say("section.plan"))), tables.stream())
                        .toList();
    }

    private List<Block> groups(List<StopGroup> groups) {
        Quantities quantities = display.quantities();
        return new GridBuilder<>(display, groups)
                .limit(MOST_GROUPS)
                .title(display.say("groups.title"))
                .introduction(display.say("groups.introduction"))
                .words(display.say("head.machine"), StopGroup::machine)
                .figures(display.say("head.base", display.unit()), group -> display.interval(group.baseInterval()))
                .figures(display.say("head.stops-before"), group -> display.number(group.yearlyStopsBefore()))
                .figures(
                        display.say("head.stops-after"),
                        Side.PROPOSED,
                        group -> display.number(group.yearlyStopsAfter()))
                .figures(display.say("head.rounding"), group -> {
                    double extra = group.yearlyAfter() - group.yearlyBefore();
                    String sign = extra < 0 ? "−" : "";
                    return sign
                            + (group.objective() == Objective.COST
                                    ? quantities.money(Math.abs(extra))
                                    : quantities.hours(Math.abs(extra)))
                            + " (" + sign + display.decimals(100 * Math.abs(extra) / group.yearlyBefore(), 1) + "%"
                            + ")";
                })
                .figures(
                        display.say("head.setup-saved"),
                        group -> group.yearlySetupSaving() == 0
                                ? Display.DASH
                                : quantities.money(group.yearlySetupSaving()))
                .note(display.say("groups.note"))
                .build();
    }

    private List<Block> timeline(List<StopGroup> groups) {
        List<Stop> stops = groups.stream()
                .limit(MOST_GROUPS)
                .flatMap(group -> group.members().stream()
                        .collect(Collectors.groupingBy(
                                StopGroup.Member::multiple,
                                TreeMap::new,
                                Collectors.mapping(StopGroup.Member::component, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(same -> new Stop(group, same.getKey(), same.getValue())))
                .toList();
        double longest = stops.stream()
                .limit(MOST_ROWS)
                .mapToDouble(stop -> stop.multiple() * stop.group().baseInterval())
                .max()
                .orElse(1);
        Scale scale = Scale.linear("", 0, 3 * longest, display::tick);
        RowPictures pictures = new RowPictures(style);
        return new GridBuilder<>(display, stops)
                .limit(MOST_ROWS)
                .title(display.say("timeline.title"))
                .introduction(display.say(
                        "timeline.introduction",
                        display.word("axis.time", content.job().timeUnit())))
                .words(display.say("head.machine"), stop -> stop.group().machine())
                .words(display.say("head.replace"), stop -> display.some(stop.components(), MOST_NAMES))
                .figures(
                        display.say("head.interval", display.unit()),
                        Side.PROPOSED,
                        stop -> display.interval(stop.multiple() * stop.group().baseInterval()))
                .pictures(pictures.ruler(scale), stop -> {
                    double step = Math.max(
                            1.0 / MOST_MARKS, stop.multiple() * stop.group().baseInterval() / scale.high());
                    return pictures.timeline(DoubleStream.iterate(step, at -> at <= 1, at -> at + step)
                            .boxed()
                            .toList());
                })
                .build();
    }

    private List<Block> inspections() {
        Function<ComponentResult, Inspection> of = component -> Objects.requireNonNull(component.inspection());
        return new GridBuilder<>(
                        display,
                        content.result().byImportance().stream()
                                .filter(component -> component.inspection() != null)
                                .toList())
                .limit(MOST_ROWS)
                .title(display.say("inspections.title"))
                .introduction(display.say("inspections.introduction"))
                .words(display.say("head.component"), component -> display.label(component.id()))
                .figures(
                        display.say("head.per-month"),
                        component -> display.number(of.apply(component).perMonth()))
                .figures(
                        display.say("head.interval", display.unit()),
                        component -> display.number(of.apply(component).interval()))
                .figures(
                        display.say("head.monthly-downtime"),
                        component -> display.number(of.apply(component).monthlyDowntimeHours()))
                .build();
    }

    private List<Block> spares(List<Stock> stocks) {
        boolean anyLeadTime = stocks.stream().anyMatch(stock -> stock.leadTimeDays() != null);
        return new GridBuilder<>(display, stocks)
                .limit(anyLeadTime || content.inFull() ? MOST_ROWS : MOST_GROUPS / 2)
                .title(display.say("spares.title"))
                .introduction(display.say(anyLeadTime ? "spares.introduction" : "spares.no-lead-time"))
                .words(
                        display.say("head.component"),
                        stock -> display.some(
                                stock.components().stream().map(display::label).toList(), 3))
                .words(display.say("head.part"), stock -> Objects.requireNonNullElse(stock.partNumber(), ""))
                .figures(
                        display.say("head.lead-time"),
                        stock -> stock.leadTimeDays() == null ? Display.DASH : display.tick(stock.leadTimeDays()))
                .figures(
                        display.say("head.demand.existing"),
                        Side.EXISTING,
                        stock -> display.number(stock.spares().existingYearlyDemand()))
                .figures(
                        display.say("head.demand.proposed"),
                        Side.PROPOSED,
                        stock -> display.number(stock.spares().yearlyDemand()))
                .figures(
                        display.say("head.stock.existing"),
                        Side.EXISTING,
                        stock -> display.count(stock.spares().existingStock()))
                .figures(
                        display.say("head.stock.proposed"),
                        Side.PROPOSED,
                        stock -> display.count(stock.spares().stock()))
                .build();
    }

    private List<Block> failureModes(List<ModeAssessment> modes) {
        return new GridBuilder<>(display, modes)
                .limit(MOST_ROWS)
                .title(display.say("fmea.title"))
                .introduction(display.say("fmea.introduction"))
                .words(
                        display.say("head.component"),
                        mode -> display.label(mode.id())
                                + (mode.function().isEmpty() ? "" : "\n" + Display.brief(mode.function())))
                .words(
                        display.say("head.mode"),
                        mode -> Stream.of(
                                        mode.failureMode(),
                                        mode.cause().isEmpty() ? "" : display.say("fmea.cause", mode.cause()),
                                        mode.effect().isEmpty() ? "" : display.say("fmea.effect", mode.effect()))
                                .filter(text -> !text.isEmpty())
                                .map(Display::brief)
                                .collect(Collectors.joining("\n")))
                .figures("S", mode -> display.count(mode.severity()))
                .figures("O", mode -> (mode.occurrenceDerived() ? "*" : "") + mode.occurrence())
                .figures("D", mode -> display.count(mode.detection()))
                .figures("RPN", mode -> display.count(mode.rpn()))
                .words(display.say("head.category"), ModeAssessment::category)
                .words(display.say("head.task"), mode -> display.word("task", mode.task()))
                .figures(display.say("head.interval", display.unit()), mode -> display.interval(mode.interval()))
                .note(display.say(
                        "fmea.note",
                        display.quantities().percent(content.job().analysis().allowedUnavailability())))
                .build();
    }
}
