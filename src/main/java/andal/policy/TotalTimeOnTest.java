package andal.policy;

import andal.lifedata.Point;
import andal.lifedata.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Age replacement judged on the Kaplan–Meier curve, with no fitted model. */
public final class TotalTimeOnTest {
    private final List<Step> steps = new ArrayList<>();

    /** At a failure: the chance of having survived it, and the integral of that chance so far. */
    private record Step(double time, double survival, double restrictedMean) {
        Frequencies frequencies() {
            return new Frequencies(survival / restrictedMean, (1 - survival) / restrictedMean);
        }
    }

    /** The best interval, and how often it stops the component. */
    public record Choice(double interval, Frequencies frequencies) {}

    /** The sample must hold a failure. Its longest life counts as one, which closes the curve. */
    public TotalTimeOnTest(Sample sample) {
        double survival = 1;
        double integral = 0;
        for (int i = 0; i < sample.size(); i++) {
            integral += survival * (sample.time(i) - (i == 0 ? 0 : sample.time(i - 1)));
            if (sample.failed(i) || i == sample.size() - 1) {
                survival *= 1 - 1.0 / sample.atRisk(i);
                steps.add(new Step(sample.time(i), survival, integral));
            }
        }
    }

    /** Empty where running to failure is best. */
    public Optional<Choice> optimum(Penalties penalties) {
        Step last = steps.get(steps.size() - 1);
        Step best = last;
        for (Step step : steps) {
            if (step.time() < last.time()
                    && step.frequencies().rate(penalties) < best.frequencies().rate(penalties) * (1 - Policy.MARGIN)) {
                best = step;
            }
        }
        return best.equals(last) ? Optional.empty() : Optional.of(new Choice(best.time(), best.frequencies()));
    }

    /** The chance of no failure over a time from new, with a planned job at each interval. */
    public double reliability(double interval, double time) {
        double jobs = Math.floor(time / interval);
        return Math.pow(survival(interval), jobs) * survival(time - jobs * interval);
    }

    /** The scaled plot: above the diagonal where the component wears out. */
    public List<Point> plot() {
        double total = steps.get(steps.size() - 1).restrictedMean();
        return Stream.concat(
                        Stream.of(new Point(0, 0)),
                        steps.stream().map(step -> new Point(1 - step.survival(), step.restrictedMean() / total)))
                .toList();
    }

    private double survival(double time) {
        return steps.stream()
                .takeWhile(step -> step.time() <= time)
                .mapToDouble(Step::survival)
                .min()
                .orElse(1);
    }
}
