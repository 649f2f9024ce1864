package andal.benchmark;

import andal.analysis.modes.FailureModes;
import andal.benchmark.Calibration.Experiment;
import andal.lifedata.Candidates;
import andal.lifedata.Exponential;
import andal.lifedata.Fit;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Lognormal;
import andal.lifedata.ModelSelection;
import andal.lifedata.Normal;
import andal.lifedata.Sample;
import andal.lifedata.SelectedModel;
import andal.lifedata.TestResult;
import andal.lifedata.Weibull;
import andal.plant.AnalysisSettings;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.Life;
import andal.plant.LifeUnit;
import andal.repairable.FailureAges;
import andal.repairable.PowerLawFit;
import andal.repairable.ShapeEvidence;
import andal.repairable.Trend;
import andal.testing.Plants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The calibration's rows for what real logs do to a sample: rounding, late entry, an end between two failures, and modes. */
public final class CalibrationOnLogs {
    private static final DoubleUnaryOperator WHOLE_HOURS = hours -> Math.max(1, Math.rint(hours));
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private CalibrationOnLogs() {}

    public static Map<String, Experiment> experiments() {
        Map<String, Experiment> rows = new LinkedHashMap<>();
        addRounded(rows);
        addLateEntry(rows);
        addTrend(rows);
        rows.put("Combined curve preferred, 3 modes alike", CalibrationOnLogs::modesAlike);
        return rows;
    }

    private static void addRounded(Map<String, Experiment> rows) {
        LifeDistribution lognormal = new Lognormal(Math.log(3), 0.6);
        rows.put(
                "A–D, whole hours, lognormal, median 3",
                rounded(Family.LOGNORMAL, lognormal, WHOLE_HOURS, Fit::andersonDarling));
        rows.put(
                "K–S, whole hours, lognormal, median 3",
                rounded(Family.LOGNORMAL, lognormal, WHOLE_HOURS, Fit::kolmogorovSmirnov));
        rows.put(
                "A–D, whole hours rounded up, lognormal, median 3",
                rounded(Family.LOGNORMAL, lognormal, Math::ceil, Fit::andersonDarling));
        rows.put(
                "A–D, whole hours, lognormal, median 24",
                rounded(Family.LOGNORMAL, new Lognormal(Math.log(24), 0.6), WHOLE_HOURS, Fit::andersonDarling));
        rows.put(
                "K–S, whole hours, lognormal, median 24",
                rounded(Family.LOGNORMAL, new Lognormal(Math.log(24), 0.6), WHOLE_HOURS, Fit::kolmogorovSmirnov));
        rows.put(
                "A–D, whole hours, normal, 12 ± 1.5",
                rounded(Family.NORMAL, new Normal(12, 1.5), WHOLE_HOURS, Fit::andersonDarling));
        rows.put(
                "A–D, whole hours, Weibull, scale 4",
                rounded(Family.WEIBULL, new Weibull(1.7, 4), WHOLE_HOURS, Fit::andersonDarling));
        rows.put("Mann, whole hours, scale 4", rounded(Family.WEIBULL, new Weibull(1.7, 4), WHOLE_HOURS, Fit::mann));
        rows.put(
                "A–D, whole hours, exponential, mean 3",
                rounded(Family.EXPONENTIAL, new Exponential(1 / 3.0), WHOLE_HOURS, Fit::andersonDarling));
        rows.put(
                "Bartlett, whole hours, mean 3",
                rounded(Family.EXPONENTIAL, new Exponential(1 / 3.0), WHOLE_HOURS, Fit::bartlett));
    }

    private static void addLateEntry(Map<String, Experiment> rows) {
        for (Family family : List.of(Family.WEIBULL, Family.LOGNORMAL, Family.EXPONENTIAL)) {
            rows.put("A–D, late entry, " + family.key(), lateEntry(family, Fit::andersonDarling));
            rows.put("K–S, late entry, " + family.key(), lateEntry(family, Fit::kolmogorovSmirnov));
        }
        rows.put("Cramér–von Mises, late entry", (n, random) -> {
            double unseen = Math.pow(0.4, 2.5);
            FailureAges ages = FailureAges.between(
                    400,
                    random.doubles(n, unseen, 1)
                            .map(share -> 1000 * Math.pow(share, 1 / 2.5))
                            .sorted()
                            .toArray(),
                    1000);
            PowerLawFit fit = PowerLawFit.of(ages, ShapeEvidence.of(ages));
            return fit == null ? null : fit.cramerVonMises();
        });
    }

    private static void addTrend(Map<String, Experiment> rows) {
        LifeDistribution wearing = new Weibull(2.5, 100);
        LifeDistribution regular = new Normal(60, 2);
        rows.put("Verdict, ending at a failure, random failures", toLastFailure(new Exponential(0.01)));
        rows.put("Verdict, ending at a failure, lognormal lives of σ 1.5", toLastFailure(new Lognormal(4, 1.5)));
        rows.put("Verdict, ending at a failure, lives of 60 ± 2", toLastFailure(regular));
        rows.put("Log-rank, random failures", trend(new Exponential(0.01), life -> life, NEVER, NEVER));
        rows.put("Log-rank, Weibull lives of shape 2.5", trend(wearing, life -> life, NEVER, NEVER));
        rows.put("Log-rank, lognormal lives of σ 1.5", trend(new Lognormal(4, 1.5), life -> life, NEVER, NEVER));
        rows.put("Log-rank, lives of 60 ± 2 whole days", trend(regular, Math::rint, NEVER, NEVER));
        rows.put("Log-rank, planned jobs by age", trend(wearing, life -> life, 70, NEVER));
        rows.put("Log-rank, planned jobs by the calendar", trend(wearing, life -> life, NEVER, 70));
    }

    /** The modes are drawn whatever the age, so the single curve is true. Preferring the other counts as a rejection. */
    private static TestResult modesAlike(int failures, SplittableRandom random) {
        List<Life> lives = Arrays.stream(Plants.draw(new Weibull(2.5, 1000), failures, 0.3, random))
                .mapToObj(life ->
                        new Life(Math.abs(life), life > 0, null, 0, life > 0 ? "Code " + random.nextInt(3) : null))
                .toList();
        AnalysisSettings settings = AnalysisSettings.defaults(LifeUnit.HOURS);
        Sample sample = Sample.of(lives);
        SelectedModel whole = new ModelSelection(settings.selection(), settings.significance())
                .select(
                        Candidates.fit(sample, settings.distributions(), Estimator.MLE)
                                .tested(sample),
                        null);
        return new TestResult(
                0, FailureModes.of(lives, whole, settings, Estimator.MLE).fitBetter() ? 0 : 1);
    }

    private static Experiment rounded(
            Family family, LifeDistribution truth, DoubleUnaryOperator logged, Function<Fit, TestResult> test) {
        return (n, random) -> Calibration.test(
                family,
                Sample.complete(
                        random.doubles(n).map(truth::quantile).map(logged).toArray()),
                test);
    }

    private static Experiment lateEntry(Family family, Function<Fit, TestResult> test) {
        return (n, random) -> Calibration.test(family, Sample.of(oldParts(Calibration.truth(family), n, random)), test);
    }

    /** Seven in ten are first seen at an age up to the 80% life, and each is watched for up to twice the median life. */
    public static List<Life> oldParts(LifeDistribution truth, int failures, SplittableRandom random) {
        List<Life> lives = new ArrayList<>();
        for (int failed = 0; failed < failures; ) {
            double entry = random.nextDouble() < 0.7 ? random.nextDouble(truth.quantile(0.8)) : 0;
            double life = truth.timeAtCumulativeHazard(truth.cumulativeHazard(entry) + random.nextExponential());
            double end = entry + random.nextDouble(2 * truth.quantile(0.5));
            lives.add(new Life(Math.min(life, end), life < end, null, entry, null));
            failed += life < end ? 1 : 0;
        }
        return lives;
    }

    private static Experiment toLastFailure(LifeDistribution truth) {
        return (n, random) -> Trend.of(
                        FailureAges.of(random.doubles(n)
                                .mapToObj(share -> new Life(truth.quantile(share), true, null))
                                .toList()),
                        0.05)
                .decidingTest();
    }

    /** Observation ends at a time fixed beforehand, by which about so many failures are expected. */
    private static Experiment trend(
            LifeDistribution truth, DoubleUnaryOperator logged, double byAge, double byCalendar) {
        double span = 5000 * truth.mean();
        double meanGap = span
                / FailureAges.of(run(truth, logged, byAge, byCalendar, span, new SplittableRandom(1)))
                        .failures();
        return (n, random) -> Trend.of(
                        FailureAges.of(
                                run(truth, logged, byAge, byCalendar, (n + random.nextDouble()) * meanGap, random)),
                        0.05)
                .logRank();
    }

    private static List<Life> run(
            LifeDistribution truth,
            DoubleUnaryOperator logged,
            double byAge,
            double byCalendar,
            double end,
            SplittableRandom random) {
        List<Life> lives = new ArrayList<>();
        for (double now = 0; now < end - 1e-6; ) {
            double life = logged.applyAsDouble(truth.quantile(random.nextDouble()));
            double cut = Math.min(Math.min(byAge, byCalendar - (now + 1e-9) % byCalendar + 1e-9), end - now);
            lives.add(new Life(Math.min(life, cut), life <= cut, null));
            now += Math.min(life, cut);
        }
        return lives;
    }
}
