package andal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.lifedata.Weibull;
import andal.lifedata.Weighted;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CourseTest {
    private static final double[] MONTH_AND_YEAR = {30, 365};
    private static final int RUNS = 20_000;

    @Test
    void randomFailuresComeAtTheirRateWhateverThePlan() {
        for (Schedule schedule : List.of(Schedule.NONE, new Schedule(45, false, 0), new Schedule(45, true, 0))) {
            Course course = new Course(
                    Survival.atRandom(0.02),
                    schedule,
                    new Course.State(10, schedule.interval() - 10, 0.02),
                    MONTH_AND_YEAR);
            assertThat(course.failures[0]).isCloseTo(0.02 * 30, within(0.01));
            assertThat(course.failures[1]).isCloseTo(0.02 * 335, within(0.05));
            assertThat(course.chance).isCloseTo(1 - Math.exp(-0.6), within(1e-9));
        }
    }

    @Test
    void jobsByTheCalendarKeepTheirDates() {
        Course course = new Course(
                Survival.atRandom(0.05), new Schedule(100, true, 0), new Course.State(0, 20, 0.05), MONTH_AND_YEAR);
        // Days 20, 120, 220 and 320.
        assertThat(course.jobs).containsExactly(1, 3);
    }

    @Test
    void missedJobsLetAPartWearOut() {
        // A part lasts 75 days. Of jobs due at 30 days, half are missed, and the next then comes after 60 days on
        // average.
        Survival life = Survival.of(List.of(new Weighted<>(new Weibull(40, 76), 1)), 1);
        Course course = new Course(
                life, new Schedule(30, false, 0, 0.5), new Course.State(0, 30, 0.01), new double[] {365, 730});
        double fails = 0.5 * Math.exp(-45 / 60.0);
        double cycle = 30 + 0.5 * 60 * (1 - Math.exp(-45 / 60.0));
        assertThat(course.failures[1]).isCloseTo(365 * fails / cycle, within(0.1));
    }

    /** The expected values are those of a plain simulation of the same part. */
    @Property(tries = 25, seed = "1")
    void agreesWithASimulatedPart(
            @ForAll @DoubleRange(min = 0.8, max = 5) double shape,
            @ForAll @DoubleRange(min = 40, max = 600) double scale,
            @ForAll @DoubleRange(min = 0.3, max = 1.5) double intervalInScales,
            @ForAll @DoubleRange(min = 0, max = 0.9) double ageInIntervals,
            @ForAll @IntRange(min = 0, max = 2) int plan) {
        double interval = intervalInScales * scale;
        double age = ageInIntervals * interval;
        Schedule schedule = plan == 2
                ? new Schedule(Double.POSITIVE_INFINITY, false, 1 / interval)
                : new Schedule(interval, plan == 1, 0);
        Survival life = Survival.of(List.of(new Weighted<>(new Weibull(shape, scale), 1)), 1);
        Course course = new Course(
                life, schedule, new Course.State(age, schedule.interval() - age, 1 / scale), new double[] {365});

        Random random = new Random(1);
        double failures = 0;
        double jobs = 0;
        for (int run = 0; run < RUNS; run++) {
            double born = -age;
            double due = schedule.interval() - age;
            for (double now = 0; ; born = now) {
                double spent = Math.pow((now - born) / scale, shape);
                double failure = born + scale * Math.pow(spent - Math.log(1 - random.nextDouble()), 1 / shape);
                double job = plan == 2 ? now - interval * Math.log(1 - random.nextDouble()) : due;
                now = Math.min(failure, job);
                if (now > 365) {
                    break;
                }
                failures += failure < job ? 1.0 / RUNS : 0;
                jobs += failure < job ? 0 : 1.0 / RUNS;
                due = plan == 1 && failure < job ? due : now + interval;
            }
        }
        assertThat(course.failures[0]).isCloseTo(failures, within(0.02 + 0.03 * failures));
        // The lattice smears a job that falls near the year's last day over both sides of it.
        assertThat(course.jobs[0]).isCloseTo(jobs, within(0.5 + 0.02 * jobs));
    }
}
