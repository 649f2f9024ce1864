package andal.report.workbook;

import static andal.report.workbook.SheetBuilder.part;

import andal.analysis.history.MonthlyActivity;
import andal.analysis.history.WorkTotal;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PlantFigures;
import andal.analysis.result.PlantResult;
import andal.analysis.result.PlantTotals;
import andal.analysis.result.SavingRange;
import andal.analysis.result.SystemResult;
import andal.planning.Inspection;
import andal.planning.ModeAssessment;
import andal.planning.Pareto;
import andal.planning.Plan;
import andal.planning.PlannedJob;
import andal.planning.Stock;
import andal.planning.StopGroup;
import andal.plant.ComponentId;
import andal.plant.Finding;
import andal.plant.InputFile;
import andal.plant.RowCounts;
import andal.report.Display;
import andal.report.ReportContent;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** The workbook's sheets about the plant, its plan and its inputs. */
record PlantSheets(ReportContent content, PlantResult result, Display display, Workbook workbook) {
    void plant() throws IOException {
        this.<Map.Entry<String, PlantFigures>>sheet()
                .text("policy", Map.Entry::getKey)
                .share("availability", side -> side.getValue().availability())
                .share("reliability", side -> side.getValue().reliability())
                .money("yearly-cost", side -> side.getValue().yearlyCost())
                .number("yearly-downtime", side -> side.getValue().yearlyDowntimeHours())
                .number("production", side -> side.getValue().yearlyProduction())
                .text(
                        "production-unit",
                        side -> content.job().production() == null
                                ? null
                                : content.job().production().unit())
                .number("mission", side -> result.missionTime())
                .date("period", side -> result.period().atDay(1))
                .money("saving-low", part(proposed(PlantTotals::yearlySavingRange), SavingRange::low))
                .money("saving-high", part(proposed(PlantTotals::yearlySavingRange), SavingRange::high))
                .number("hours-saved-low", part(proposed(PlantTotals::yearlyHoursSavedRange), SavingRange::low))
                .number("hours-saved-high", part(proposed(PlantTotals::yearlyHoursSavedRange), SavingRange::high))
                .write(
                        workbook,
                        "summary",
                        List.of(
                                Map.entry(
                                        display.say("existing"), result.totals().existing()),
                                Map.entry(
                                        display.say("proposed"), result.totals().proposed())));
    }

    private Function<Map.Entry<String, PlantFigures>, @Nullable SavingRange> proposed(
            Function<PlantTotals, @Nullable SavingRange> range) {
        return side -> side.getKey().equals(display.say("proposed")) ? range.apply(result.totals()) : null;
    }

    void systemsAndMonths() throws IOException {
        this.<SystemResult>sheet()
                .text("block", SystemResult::name)
                .number("required", SystemResult::required)
                .share("existing/availability", system -> system.existing().availability())
                .share("proposed/availability", system -> system.proposed().availability())
                .share("existing/reliability", system -> system.existing().reliability())
                .share("proposed/reliability", system -> system.proposed().reliability())
                .number("left-out", SystemResult::componentsLeftOut)
                .sentence(
                        "members",
                        system -> Stream.concat(
                                        system.members().stream(),
                                        system.components().stream().map(ComponentId::component))
                                .collect(Collectors.joining(", ")))
                .write(workbook, "systems", result.systems());
        this.<MonthlyActivity>sheet()
                .date("period", month -> month.month().atDay(1))
                .number("failure-events", MonthlyActivity::failures)
                .number("observed-downtime", MonthlyActivity::downtimeHours)
                .write(workbook, "months", result.months());
        Pareto pareto = result.plan().pareto();
        this.<Map.Entry<String, Pareto.Entry>>sheet()
                .text("measure", Map.Entry::getKey)
                .component(row ->
                        new ComponentId(row.getValue().machine(), row.getValue().component()))
                .number("value", row -> row.getValue().value())
                .share("cumulative", row -> row.getValue().cumulativeShare())
                .number("critical", row -> row.getValue().critical())
                .write(
                        workbook,
                        "pareto",
                        Stream.of(
                                        ranking("column.observed-downtime", pareto.downtime()),
                                        ranking("column.failure-events", pareto.count()),
                                        ranking("head.failure-cost", pareto.cost()))
                                .flatMap(rows -> rows)
                                .toList());
    }

    private Stream<Map.Entry<String, Pareto.Entry>> ranking(String measureKey, List<Pareto.Entry> entries) {
        String measure = display.say(measureKey, Objects.requireNonNullElse(result.currency(), display.say("money")));
        return entries.stream().map(entry -> Map.entry(measure, entry));
    }

    void plan(Plan plan) throws IOException {
        this.<PlannedJob>sheet()
                .component(job -> new ComponentId(job.machine(), job.component()))
                .text("task", job -> display.word("job", job.task()))
                .number("interval", PlannedJob::interval)
                .date("due", PlannedJob::due)
                .number("overdue", PlannedJob::overdue)
                .share("fails-before", PlannedJob::chanceOfFailureBeforeDue)
                .share("fails-month", PlannedJob::chanceOfFailureNextMonth)
                .write(workbook, "plan", plan.jobs());
        this.<StopGroup>sheet()
                .text("machine", StopGroup::machine)
                .text("objective", group -> display.word("objective", group.objective()))
                .number("base", StopGroup::baseInterval)
                .number("stops-before", StopGroup::yearlyStopsBefore)
                .number("stops-after", StopGroup::yearlyStopsAfter)
                .money("before-rounding", StopGroup::yearlyBefore)
                .money("after-rounding", StopGroup::yearlyAfter)
                .money("setup-saved", StopGroup::yearlySetupSaving)
                .write(workbook, "stops", plan.stopGroups());
        Function<ComponentResult, Inspection> inspection = component -> Objects.requireNonNull(component.inspection());
        this.<ComponentResult>sheet()
                .component(ComponentResult::id)
                .number("per-month", inspection.andThen(Inspection::perMonth))
                .number("interval", inspection.andThen(Inspection::interval))
                .number("monthly-downtime", inspection.andThen(Inspection::monthlyDowntimeHours))
                .write(
                        workbook,
                        "inspections",
                        result.components().stream()
                                .filter(component -> component.inspection() != null)
                                .toList());
    }

    void sparesAndModes(Plan plan) throws IOException {
        this.<Stock>sheet()
                .text("part", Stock::partNumber)
                .number("lead-time", Stock::leadTimeDays)
                .number("existing/demand", stock -> stock.spares().existingYearlyDemand())
                .number("proposed/demand", stock -> stock.spares().yearlyDemand())
                .number("existing/stock", stock -> stock.spares().existingStock())
                .number("proposed/stock", stock -> stock.spares().stock())
                .sentence(
                        "component",
                        stock -> stock.components().stream().map(display::label).collect(Collectors.joining(", ")))
                .write(workbook, "spares", plan.stocks());
        this.<ModeAssessment>sheet()
                .component(ModeAssessment::id)
                .text("function", ModeAssessment::function)
                .text("mode", ModeAssessment::failureMode)
                .text("cause", ModeAssessment::cause)
                .text("effect", ModeAssessment::effect)
                .number("severity", ModeAssessment::severity)
                .number("occurrence", ModeAssessment::occurrence)
                .number("derived", ModeAssessment::occurrenceDerived)
                .number("detection", ModeAssessment::detection)
                .number("rpn", ModeAssessment::rpn)
                .number("category", ModeAssessment::category)
                .text("task", mode -> display.word("task", mode.task()))
                .number("interval", ModeAssessment::interval)
                .write(workbook, "fmea", plan.failureModes());
    }

    void provenance() throws IOException {
        this.<WorkTotal>sheet()
                .text("head.type", work -> display.word("type", work.type()))
                .number("head.stops", WorkTotal::events)
                .number("axis.hours", WorkTotal::hours)
                .money("indicator.cost", WorkTotal::cost)
                .write(workbook, "work", result.totals().loggedWork());
        this.<Finding>sheet()
                .text("code", finding -> finding.code().key())
                .number("level", finding -> finding.severity().key())
                .text("file", Finding::file)
                .number("row", Finding::row)
                .sentence("finding", Finding::message)
                .write(workbook, "findings", result.findings());
        Function<Function<RowCounts, Long>, Function<InputFile, @Nullable Object>> rows =
                count -> file -> file.rows() == null ? null : count.apply(file.rows());
        this.<InputFile>sheet()
                .text("file", InputFile::name)
                .number("read", rows.apply(RowCounts::read))
                .number("used", rows.apply(RowCounts::used))
                .number("duplicate", rows.apply(RowCounts::duplicate))
                .number("ignored", rows.apply(RowCounts::ignored))
                .number("rejected", rows.apply(RowCounts::rejected))
                .sentence("checksum", InputFile::sha256)
                .write(workbook, "files", content.files());
        this.<Map.Entry<String, String>>sheet()
                .sentence("setting", Map.Entry::getKey)
                .sentence("value", Map.Entry::getValue)
                .write(workbook, "settings", List.copyOf(content.settings().entrySet()));
    }

    private <T> SheetBuilder<T> sheet() {
        return new SheetBuilder<>(content.job(), display);
    }
}
