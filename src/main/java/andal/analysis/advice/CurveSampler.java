package andal.analysis.advice;

import andal.analysis.history.ComponentHistory;
import andal.analysis.result.ComponentCurves;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Verdict;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Point;
import andal.lifedata.ProbabilityPlot;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.plant.RepairKind;
import andal.policy.Expectation;
import andal.policy.Penalties;
import andal.policy.Regime;
import andal.policy.TotalTimeOnTest;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.system.PointAvailability;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Samples a component's curves, so that the report draws them and computes nothing. */
record CurveSampler(
        JobSettings job,
        ComponentHistory component,
        ComponentResult result,
        Sample sample,
        @Nullable Grounds grounds) {
    private static final int POINTS = 120;
    /** More markers than this add bytes and no information. */
    private static final int MOST_MARKERS = 300;

    ComponentCurves curves() {
        SelectedModel life = result.life();
        boolean renews = result.basis().repair() == RepairKind.RENEWAL;
        boolean plotsLives = renews && life != null && sample.showsSpread();
        return new ComponentCurves(
                life != null && plotsLives ? thinned(ProbabilityPlot.of(life, sample)) : null,
                grounds == null ? null : reliability(grounds),
                grounds == null ? null : byInterval(grounds),
                failureHistory(),
                plotsLives && sample.failures() >= 3 && sample.coversEveryAge()
                        ? thinned(new TotalTimeOnTest(sample).plot())
                        : List.of(),
                maintainability(),
                pointAvailability());
    }

    private ComponentCurves.Reliability reliability(Grounds behind) {
        Expectation expectation = behind.shown();
        PolicyFigures existing = result.existing();
        PolicyFigures proposed = result.proposed().figures();
        Double interval = proposed.interval() == null ? existing.interval() : proposed.interval();
        double span = Math.min(
                behind.reach(),
                expectation.ageAtSurvival(Math.exp(result.basis().repair() == RepairKind.MINIMAL ? -1.5 : -2.5)));
        double end = interval == null ? span : Math.max(span, Math.min(2.2 * interval, 4 * span));
        Function<PolicyFigures, List<Point>> planned = figures -> {
            Double every = figures.interval();
            return every == null ? List.of() : sampled(0, end, time -> expectation.reliability(every, time));
        };
        return new ComponentCurves.Reliability(
                sampled(0, end, time -> expectation.reliability(null, time)),
                planned.apply(existing),
                result.proposed().verdict() == Verdict.CHANGE ? planned.apply(proposed) : List.of());
    }

    private ComponentCurves.@Nullable ByInterval byInterval(Grounds behind) {
        Penalties penalties = new Costing(job, result.basis()).penalties();
        double year = Objects.requireNonNullElse(
                result.basis().yearlyOperatingTime(), ComponentCurves.ByInterval.WITHOUT_A_PACE);
        if (penalties == null || result.proposed().chanceOfSaving() == null) {
            return null;
        }
        PolicyKind kind = result.proposed().figures().interval() == null
                ? component.settings().policy()
                : result.proposed().figures().policy();
        Expectation expectation = behind.shown();
        double typical = Math.min(behind.reach(), expectation.ageAtSurvival(Math.exp(-1)));
        double[] marks = Stream.of(
                        result.existing().interval(),
                        result.proposed().figures().interval())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        double start = Math.min(Arrays.stream(marks).min().orElse(typical), typical) / 8;
        double end =
                Math.max(Arrays.stream(marks).max().orElse(0) * 2.5, marks.length == 0 ? 3 * typical : 1.5 * typical);
        ToDoubleFunction<Regime> yearly =
                regime -> year * expectation.under(regime).mean().rate(penalties);
        return new ComponentCurves.ByInterval(
                IntStream.rangeClosed(0, POINTS)
                        .mapToDouble(i -> start * Math.pow(end / start, (double) i / POINTS))
                        .mapToObj(interval -> new Point(interval, yearly.applyAsDouble(Regime.every(kind, interval))))
                        .toList(),
                yearly.applyAsDouble(Regime.RUN_TO_FAILURE));
    }

    private ComponentCurves.@Nullable FailureHistory failureHistory() {
        PowerLawFit fit = result.powerLaw();
        if (fit == null) {
            return null;
        }
        Double year = result.basis().yearlyOperatingTime();
        FailureAges ages = FailureAges.of(component.lives());
        List<Point> observed = IntStream.range(0, ages.failures())
                .mapToObj(i -> new Point(ages.age(i), i + 1))
                .toList();
        return new ComponentCurves.FailureHistory(
                thinned(observed),
                sampled(0, ages.end(), fit.process()::expectedFailures),
                year == null
                        ? List.of()
                        : sampled(
                                ages.end() / 40,
                                ages.end(),
                                age -> fit.process().rateOfOccurrence(age) * year));
    }

    private List<Point> maintainability() {
        SelectedModel repair = result.repair();
        if (repair == null || !component.repairSample().showsSpread()) {
            return List.of();
        }
        LifeDistribution time = repair.distribution();
        return sampled(0, time.quantile(0.99), time::cumulativeProbability);
    }

    private List<Point> pointAvailability() {
        SelectedModel repair = result.repair();
        Double between = result.existing().meanTimeBetweenFailures();
        Double hoursEach = new Costing(job, result.basis()).hoursEach();
        if (repair == null || between == null || hoursEach == null) {
            return List.of();
        }
        return sampled(0, 5 * repair.mean(), new PointAvailability(hoursEach * between, repair.mean())::at);
    }

    private static List<Point> sampled(double from, double to, DoubleUnaryOperator curve) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / POINTS)
                .mapToObj(x -> new Point(x, curve.applyAsDouble(x)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    private static ProbabilityPlot thinned(ProbabilityPlot plot) {
        return new ProbabilityPlot(
                plot.logarithmicTime(),
                thinned(plot.observed()),
                plot.fitted(),
                plot.earlyBound(),
                plot.lateBound(),
                plot.ticks());
    }

    private static List<Point> thinned(List<Point> points) {
        if (points.size() <= MOST_MARKERS) {
            return points;
        }
        return IntStream.range(0, MOST_MARKERS)
                .mapToObj(i -> points.get((int) ((long) i * (points.size() - 1) / (MOST_MARKERS - 1))))
                .toList();
    }
}
