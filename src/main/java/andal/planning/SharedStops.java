package andal.planning;

import andal.plant.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Puts a machine's jobs on whole multiples of one round interval. At least one falls on every stop; without that rule an
 * ever finer base would always win. All jobs join where that costs little; otherwise those join that gain by it.
 *
 * @param setupCost paid once a stop
 */
public record SharedStops(List<FlexibleJob> jobs, double setupCost) {
    /** What one rhythm for the whole machine may cost, as a share of its jobs' own rates. */
    private static final double WORTH_OF_ONE_RHYTHM = 0.02;

    /** With fewer jobs and free stops, it is worth more that like parts keep their common interval. */
    private static final int MANY_JOBS = 4;

    private static final double ROUNDING = 1e-9;

    /** A job at an interval, and what it gains there in rate and in stops of its own. */
    private record Seat(FlexibleJob job, double interval, double gain) {}

    private record Timetable(double base, List<Seat> seats, double gain) {}

    /** Empty where no two jobs can share their stops. */
    public Optional<StopGroup> best(String machine, Objective objective, double year) {
        List<double[]> neighbours = jobs.stream().map(FlexibleJob::neighbours).toList();
        double[] bases = neighbours.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        double total =
                jobs.stream().mapToDouble(job -> job.rateAt(job.interval())).sum();
        List<Timetable> whole = new ArrayList<>();
        List<Timetable> partial = new ArrayList<>();
        for (double base : bases) {
            List<Seat> seats = new ArrayList<>();
            for (int i = 0; i < jobs.size(); i++) {
                seat(jobs.get(i), neighbours.get(i), base).ifPresent(seats::add);
            }
            if (seats.size() == jobs.size() && (setupCost > 0 || jobs.size() >= MANY_JOBS)) {
                timetable(base, seats).ifPresent(whole::add);
            }
            timetable(base, seats.stream().filter(this::joinsFreely).toList())
                    .filter(timetable ->
                            setupCost > 0 || timetable.seats().stream().allMatch(this::joinsFreely))
                    .ifPresent(partial::add);
        }
        Comparator<Timetable> better = Comparator.comparingLong(
                        (Timetable timetable) -> Math.round(timetable.gain() / (ROUNDING * total)))
                .thenComparingInt(timetable -> timetable.seats().size());
        Optional<Timetable> some = partial.stream().max(better).filter(best -> best.gain() > -ROUNDING * total);
        double toBeat = some.map(Timetable::gain).orElse(0.0) - WORTH_OF_ONE_RHYTHM * total;
        return whole.stream()
                .max(better)
                .filter(best -> best.gain() >= toBeat)
                .or(() -> some)
                .map(best -> group(best, machine, objective, year));
    }

    /** Its best multiple of the base: a round step, or where stops cost something, any multiple next to its own interval. */
    private Optional<Seat> seat(FlexibleJob job, double[] neighbours, double base) {
        double below = Math.max(1, Math.floor(job.interval() / base));
        DoubleStream round = Arrays.stream(neighbours).filter(step -> RoundSteps.multiple(step, base) > 0);
        return (setupCost > 0 ? DoubleStream.concat(round, DoubleStream.of(below * base, (below + 1) * base)) : round)
                .mapToObj(interval -> seatAt(job, interval))
                .filter(seat -> Double.isFinite(seat.gain()))
                .max(Comparator.comparingDouble(Seat::gain));
    }

    /** Where stops are free, a job has no reason to leave its interval. */
    private boolean joinsFreely(Seat seat) {
        return setupCost > 0 ? seat.gain() >= 0 : seat.interval() == seat.job().interval();
    }

    private Seat seatAt(FlexibleJob job, double interval) {
        return new Seat(job, interval, job.rateAt(job.interval()) - job.rateAt(interval) + setupCost / job.interval());
    }

    /** If no job falls on every stop yet, the one that loses least by it does. */
    private Optional<Timetable> timetable(double base, List<Seat> seats) {
        if (seats.size() < 2) {
            return Optional.empty();
        }
        List<Seat> taken = new ArrayList<>(seats);
        if (seats.stream().noneMatch(seat -> RoundSteps.multiple(seat.interval(), base) == 1)) {
            Optional<Seat> leader = seats.stream()
                    .filter(seat -> seat.job().interval() <= base * FlexibleJob.FARTHEST)
                    .min(Comparator.comparingDouble(
                            seat -> seat.gain() - seatAt(seat.job(), base).gain()));
            if (leader.isEmpty()) {
                return Optional.empty();
            }
            taken.set(seats.indexOf(leader.get()), seatAt(leader.get().job(), base));
        }
        double gain = taken.stream().mapToDouble(Seat::gain).sum() - setupCost / base;
        return Double.isFinite(gain) ? Optional.of(new Timetable(base, taken, gain)) : Optional.empty();
    }

    private StopGroup group(Timetable timetable, String machine, Objective objective, double year) {
        List<Seat> seats = timetable.seats();
        double base = timetable.base();
        double stopsBefore =
                seats.stream().mapToDouble(seat -> year / seat.job().interval()).sum();
        return new StopGroup(
                machine,
                objective,
                base,
                seats.stream()
                        .map(seat -> new StopGroup.Member(
                                seat.job().component(),
                                seat.job().interval(),
                                (int) RoundSteps.multiple(seat.interval(), base),
                                seat.interval()))
                        .toList(),
                stopsBefore,
                year / base,
                year
                        * seats.stream()
                                .mapToDouble(
                                        seat -> seat.job().rateAt(seat.job().interval()))
                                .sum(),
                year
                        * seats.stream()
                                .mapToDouble(seat -> seat.job().rateAt(seat.interval()))
                                .sum(),
                setupCost * (stopsBefore - year / base));
    }
}
