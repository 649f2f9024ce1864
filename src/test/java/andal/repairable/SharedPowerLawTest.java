package andal.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.lifedata.Weighted;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On simulated fleets of shape 1.5, in which a unit of level z expects 1.5 z failures by the age of 1,000. */
class SharedPowerLawTest {
    @Test
    void inAFleetOfEqualsLuckHardlyCounts() {
        SplittableRandom random = new SplittableRandom(1);
        List<FailureAges> units =
                IntStream.range(0, 400).mapToObj(i -> unit(1, random)).toList();
        SharedPowerLaw fleet = shared(units);
        assertThat(units).anyMatch(unit -> unit.failures() == 0).anyMatch(unit -> unit.failures() >= 5);
        assertThat(units)
                .allSatisfy(unit ->
                        assertThat(expected(fleet.plausibleProcesses(unit))).isCloseTo(1.5, withinPercentage(25)));
    }

    /** With exponential levels, a unit with n failures expects (1 + n) / (1 / 1.5 + 1): the gamma's conjugate update. */
    @Test
    void whereLevelsDifferEachUnitKeepsItsOwnAsFarAsItShows() {
        SplittableRandom random = new SplittableRandom(2);
        List<FailureAges> units = IntStream.range(0, 1000)
                .mapToObj(i -> unit(random.nextExponential(), random))
                .toList();
        SharedPowerLaw fleet = shared(units);
        assertThat(units.subList(0, 50))
                .allSatisfy(unit -> assertThat(expected(fleet.plausibleProcesses(unit)))
                        .isCloseTo((1 + unit.failures()) * 0.6, withinPercentage(10)));
        assertThat(fleet.plausibleProcesses(units.get(0)).stream()
                        .mapToDouble(
                                process -> process.weight() * process.model().shape())
                        .sum())
                .isCloseTo(1.5, withinPercentage(8));
    }

    private static FailureAges unit(double level, SplittableRandom random) {
        PowerLaw truth = PowerLaw.through(1.5, 1000, 1.5 * level);
        return FailureAges.between(
                0,
                DoubleStream.iterate(
                                random.nextExponential(),
                                sum -> sum < 1.5 * level,
                                sum -> sum + random.nextExponential())
                        .map(truth::ageAt)
                        .toArray(),
                1000);
    }

    private static SharedPowerLaw shared(List<FailureAges> units) {
        return new SharedPowerLaw(
                units,
                units.stream()
                        .map(ShapeEvidence::of)
                        .reduce(ShapeEvidence::plus)
                        .orElseThrow());
    }

    private static double expected(List<Weighted<PowerLaw>> processes) {
        return processes.stream()
                .mapToDouble(process -> process.weight() * process.model().expectedFailures(1000))
                .sum();
    }
}
