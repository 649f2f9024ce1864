package andal.report.workbook;

import static andal.report.workbook.SheetBuilder.part;

import andal.analysis.fleet.FleetResult;
import andal.analysis.modes.CombinedModes;
import andal.analysis.modes.ModeResult;
import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.SavingRange;
import andal.lifedata.Bounds;
import andal.plant.ComponentId;
import andal.plant.JobSettings;
import andal.repairable.KijimaFit;
import andal.repairable.MeanCumulative;
import andal.repairable.VirtualAge;
import andal.report.Display;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;

/** The workbook's sheets of like advice, fleets, failure modes and imperfect repair. */
record LikePartSheets(JobSettings job, Display display, Workbook workbook, Catalogue parts) {
    private static final int MOST_STEPS = 20_000;

    private record Restoring(ComponentId id, VirtualAge kind, KijimaFit fit, boolean better) {}

    void advice() throws IOException {
        AdviceWording words = new AdviceWording(display, parts);
        this.<LikeAdvice>sheet()
                .sentence("head.advice", advice -> words.change(advice).lead())
                .text("head.parts", LikeAdvice::likeName)
                .number("members", advice -> advice.members().size())
                .number("existing/interval", LikeAdvice::existingInterval)
                .text("proposed/policy", advice -> display.word("policy", advice.policy()))
                .number("proposed/interval", LikeAdvice::interval)
                .money("saving", LikeAdvice::yearlySaving)
                .money("saving-low", part(LikeAdvice::yearlySavingRange, SavingRange::low))
                .money("saving-high", part(LikeAdvice::yearlySavingRange, SavingRange::high))
                .number("hours-saved", LikeAdvice::yearlyHoursSaved)
                .share("chance", LikeAdvice::chanceOfSaving)
                .sentence(
                        "component",
                        advice -> advice.members().stream().map(display::label).collect(Collectors.joining(", ")))
                .write(workbook, "advice", parts.changes());
    }

    void changedAdvice(Changes changes) throws IOException {
        this.<Changes.AdviceChange>sheet()
                .component(Changes.AdviceChange::id)
                .text(
                        "head.before/verdict",
                        change -> display.word("verdict", change.before().verdict()))
                .number("head.before/interval", change -> change.before().interval())
                .text(
                        "head.now/verdict",
                        change -> display.word("verdict", change.now().verdict()))
                .number("head.now/interval", change -> change.now().interval())
                .write(workbook, "changed", changes.advice());
    }

    void models() throws IOException {
        modes();
        repairs();
        fleets();
    }

    private void modes() throws IOException {
        this.<Map.Entry<ComponentResult, ModeResult>>sheet()
                .component(row -> row.getKey().id())
                .text("mode", row -> row.getValue().name())
                .number("failed-lives", row -> row.getValue().failures())
                .share("share", row -> row.getValue().share())
                .number("mode-rate", row -> row.getValue().rate())
                .text(
                        "head.pattern",
                        row -> display.word("pattern", row.getValue().pattern()))
                .number("combined-better", part(row -> row.getKey().combinedModes(), CombinedModes::fitsBetter))
                .number("combined/mean", part(row -> row.getKey().combinedModes(), CombinedModes::mean))
                .number("combined/b10", part(row -> row.getKey().combinedModes(), CombinedModes::b10))
                .write(
                        workbook,
                        "modes",
                        parts.result().components().stream()
                                .flatMap(
                                        component -> component.modes().stream().map(mode -> Map.entry(component, mode)))
                                .toList());
    }

    private void repairs() throws IOException {
        List<Restoring> rows = new ArrayList<>();
        for (ComponentResult component : parts.result().components()) {
            ImperfectRepair repair = component.imperfectRepair();
            if (repair != null) {
                rows.add(new Restoring(
                        component.id(), VirtualAge.KIJIMA1, repair.kijima1(), repair.better() == VirtualAge.KIJIMA1));
                rows.add(new Restoring(
                        component.id(), VirtualAge.KIJIMA2, repair.kijima2(), repair.better() == VirtualAge.KIJIMA2));
            }
        }
        this.<Restoring>sheet()
                .component(Restoring::id)
                .text("head.model", row -> display.word("kijima", row.kind()))
                .number("selected", Restoring::better)
                .number("parameter.q/estimate", row -> row.fit().q())
                .number("parameter.q/lower", part(row -> row.fit().bounds().get("q"), Bounds::lower))
                .number("parameter.q/upper", part(row -> row.fit().bounds().get("q"), Bounds::upper))
                .number("head.weibull-shape", row -> row.fit().shape())
                .number("head.scale", row -> row.fit().scale())
                .number("log-likelihood", row -> row.fit().logLikelihood())
                .write(workbook, "kijima", rows);
    }

    private void fleets() throws IOException {
        List<FleetResult> fleets = parts.result().fleets();
        int stride = 1
                + fleets.stream()
                                .mapToInt(fleet -> fleet.meanCumulative().size())
                                .sum()
                        / MOST_STEPS;
        this.<Map.Entry<String, FleetResult.Member>>sheet()
                .text("fleet", Map.Entry::getKey)
                .component(row ->
                        new ComponentId(row.getValue().machine(), row.getValue().component()))
                .number("age", row -> row.getValue().age())
                .number("indicator.failures", row -> row.getValue().failures())
                .number("others-mean", row -> row.getValue().expectedFailures())
                .number("legend.above", row -> row.getValue().wellAbove())
                .write(
                        workbook,
                        "fleets",
                        fleets.stream()
                                .flatMap(fleet ->
                                        fleet.members().stream().map(member -> Map.entry(fleet.name(), member)))
                                .toList());
        this.<Map.Entry<String, MeanCumulative.Step>>sheet()
                .text("fleet", Map.Entry::getKey)
                .number("age", row -> row.getValue().age())
                .number("mean-cumulative", row -> row.getValue().mean())
                .number("standard-error", row -> row.getValue().standardError())
                .write(
                        workbook,
                        "fleet-curves",
                        fleets.stream()
                                .flatMap(fleet -> thinned(fleet.meanCumulative(), stride)
                                        .map(step -> Map.entry(fleet.name(), step)))
                                .toList());
    }

    /** Always with the last step. */
    private static Stream<MeanCumulative.Step> thinned(List<MeanCumulative.Step> steps, int stride) {
        return IntStream.range(0, steps.size())
                .filter(i -> (steps.size() - 1 - i) % stride == 0)
                .mapToObj(steps::get);
    }

    private <T> SheetBuilder<T> sheet() {
        return new SheetBuilder<>(job, display);
    }
}
