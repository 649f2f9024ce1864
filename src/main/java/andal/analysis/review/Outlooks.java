package andal.analysis.review;

import andal.analysis.ComponentAnalysis;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.Service;
import andal.analysis.history.SharedWork;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Verdict;
import andal.forecast.PartForecast;
import andal.forecast.PlantForecast;
import andal.forecast.Range;
import andal.forecast.Schedule;
import andal.forecast.Spread;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.plant.JobSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns today's forecast into figures for each component and for the plant, under the existing and the proposed plan. */
final class Outlooks {
    private static final int LIKELIEST = 10;

    private final List<DatedPart> parts;
    private final LogMonths months;
    private final PlantForecast now;
    private final Prices hours;
    private final Prices costs;
    /** Null where no change is proposed. */
    private final @Nullable PartForecast[] proposed;

    private final boolean anyChange;
    private final long machines;

    Outlooks(
            JobSettings job,
            List<DatedPart> parts,
            LogMonths months,
            PlantForecast now,
            Prices hours,
            Prices costs,
            ComponentAnalysis analysis) {
        this.parts = parts;
        this.months = months;
        this.now = now;
        this.hours = hours;
        this.costs = costs;
        proposed = new PartForecast[parts.size()];
        Arrays.parallelSetAll(proposed, i -> {
            PartForecast existing = now.part(i);
            DatedPart part = parts.get(i);
            return existing == null || part.result().proposed().verdict() != Verdict.CHANGE
                    ? null
                    : changed(existing, part, part.paceBefore(months.start(months.count()), job), analysis);
        });
        machines = parts.stream().map(part -> part.id().machine()).distinct().count();
        anyChange = Arrays.stream(proposed).anyMatch(Objects::nonNull);
    }

    private static @Nullable PartForecast changed(
            PartForecast existing, DatedPart part, double pace, ComponentAnalysis analysis) {
        if (pace == 0) {
            return null;
        }
        PolicyFigures advised = part.result().proposed().figures();
        Schedule schedule = Forecasts.schedule(advised.policy(), advised.interval(), pace);
        List<Weighted<LifeDistribution>> curves = analysis.plausibleLives(part.history(), part.result());
        if (!curves.isEmpty()) {
            return existing.under(schedule, curves, pace);
        }
        Double before = part.result().existing().yearlyFailures();
        Double after = advised.yearlyFailures();
        return before == null || after == null ? null : existing.under(schedule, before, after);
    }

    /** A retired component has a forecast of nothing. */
    Forecast ofPart(int part) {
        PartForecast existing = now.part(part);
        if (existing == null) {
            Range none = new Range(0, 0, 0);
            Outlook nothing = Outlook.of(
                    none, hours.failure(part) == null ? null : none, costs.failure(part) == null ? null : none, 0);
            return new Forecast(nothing, nothing, null);
        }
        PartForecast changed = proposed[part];
        return new Forecast(
                outlook(part, existing, 1, false),
                outlook(part, existing, LogMonths.YEAR, false),
                changed == null
                        ? null
                        : new Forecast.Proposed(
                                outlook(part, changed, 1, true), outlook(part, changed, LogMonths.YEAR, true)));
    }

    private Outlook outlook(int part, PartForecast forecast, int ahead, boolean changed) {
        Spread spread = forecast.spread(ahead);
        double failures = forecast.failures(0, ahead);
        double jobs = forecast.jobs(0, ahead);
        Function<Prices, @Nullable Range> amount = prices -> changed && prices.job(part) == null
                ? null
                : new Bill(prices, months, 0, ahead).add(part, forecast, spread).range(spread, 0);
        return Outlook.of(spread.range(failures), within(amount.apply(hours), 1, 0, ahead), amount.apply(costs), jobs);
    }

    Forecast total() {
        return new Forecast(
                total(0, 1, false),
                total(0, LogMonths.YEAR, false),
                anyChange ? new Forecast.Proposed(total(0, 1, true), total(0, LogMonths.YEAR, true)) : null);
    }

    List<ComingMonth> comingMonths() {
        return IntStream.range(0, LogMonths.YEAR)
                .mapToObj(ahead -> new ComingMonth(
                        months.coming(ahead),
                        total(ahead, ahead + 1, false),
                        bill(costs, ahead, ahead + 1, false).lines(),
                        anyChange ? total(ahead, ahead + 1, true) : null,
                        anyChange ? bill(costs, ahead, ahead + 1, true).lines() : null))
                .toList();
    }

    @Nullable
    Budget budget(List<SharedWork> sharedWork) {
        Budget.Lines existing = bill(costs, 0, LogMonths.YEAR, false).lines();
        if (existing == null) {
            return null;
        }
        int[] inService = IntStream.range(0, parts.size())
                .filter(part -> now.part(part) != null)
                .toArray();
        return new Budget(
                existing,
                anyChange ? bill(costs, 0, LogMonths.YEAR, true).lines() : null,
                months.hasLastYear() ? costs.lastYear(sharedWork) : null,
                (int) Arrays.stream(inService)
                        .filter(part -> costs.failure(part) != null)
                        .count(),
                inService.length);
    }

    @Nullable
    LastYear lastYear(List<SharedWork> sharedWork) {
        if (!months.hasLastYear()) {
            return null;
        }
        int failures = 0;
        int jobs = 0;
        for (DatedPart part : parts) {
            for (LoggedStop stop : part.lastYear(months)) {
                failures += stop.failed() ? 1 : 0;
                jobs += DatedPart.isPlannedJob(stop) ? 1 : 0;
            }
        }
        Duration year = Duration.between(months.start(months.lastYear()), months.start(months.wholeEnd()));
        return new LastYear(
                failures,
                jobs,
                hours.any() ? Math.min(hours.lastYear(sharedWork).total(), (double) machines * year.toHours()) : null,
                costs.any() ? costs.lastYear(sharedWork).total() : null);
    }

    /** A machine's "other" is nearly sure to fail, and is no part that anyone could look at. */
    List<LikelyFailure> likeliest() {
        boolean anyPart = parts.stream().anyMatch(part -> !part.history().mixed());
        List<LikelyFailure> likely = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            PartForecast forecast = now.part(i);
            DatedPart part = parts.get(i);
            if (forecast != null && !(anyPart && part.history().mixed())) {
                Service service = part.history().service();
                likely.add(new LikelyFailure(
                        part.id().machine(),
                        part.id().component(),
                        forecast.chance(),
                        forecast.failures(0, 1),
                        service == null ? null : service.age(),
                        mean(hours.failure(i)),
                        mean(costs.failure(i))));
            }
        }
        // Rounded, so that equal parts keep the order of their names whatever the last digit.
        return likely.stream()
                .sorted(Comparator.comparingLong((LikelyFailure one) -> -Math.round(one.chance() * 1e6))
                        .thenComparingLong(one -> -Math.round(one.failures() * 1e6)))
                .limit(LIKELIEST)
                .toList();
    }

    private static @Nullable Double mean(Prices.@Nullable Price price) {
        return price == null ? null : price.mean();
    }

    /** A later single month has the year's drift, since rates have had time to move. */
    private Outlook total(int first, int end, boolean changed) {
        double failures = 0;
        double jobs = 0;
        for (int part = 0; part < parts.size(); part++) {
            PartForecast forecast = side(part, changed);
            if (forecast != null) {
                failures += forecast.failures(first, end);
                jobs += forecast.jobs(first, end);
            }
        }
        int horizon = end > 1 && (end - first > 1 || now.drift(end) > now.drift(1)) ? LogMonths.YEAR : 1;
        Spread spread = now.spread(horizon);
        return Outlook.of(
                spread.range(failures),
                within(bill(hours, first, end, changed).range(spread, now.drift(horizon)), machines, first, end),
                bill(costs, first, end, changed).range(spread, now.drift(horizon)),
                jobs);
    }

    /** No machine is down for longer than the coming months last. */
    private @Nullable Range within(@Nullable Range downtime, long machineCount, int first, int end) {
        Duration span = Duration.between(months.start(months.count() + first), months.start(months.count() + end));
        return downtime == null ? null : downtime.atMost((double) machineCount * span.toHours());
    }

    /** A change whose jobs have no price is left out, or it would look free. */
    private Bill bill(Prices prices, int first, int end, boolean changed) {
        Bill bill = new Bill(prices, months, first, end).addShared();
        for (int part = 0; part < parts.size(); part++) {
            PartForecast forecast = side(part, changed && prices.job(part) != null);
            if (forecast != null) {
                bill.add(part, forecast, forecast.spread(1));
            }
        }
        return bill;
    }

    private @Nullable PartForecast side(int part, boolean changed) {
        return changed && proposed[part] != null ? proposed[part] : now.part(part);
    }
}
