package andal.analysis.review;

import andal.analysis.history.LoggedStop;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.Verdict;
import andal.forecast.PartForecast;
import andal.forecast.PlantForecast;
import andal.plant.JobSettings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what became of earlier advice, and adds this report's for later ones to follow up. */
final class FollowUps {
    /** Advice whose interval moves by less is the same advice. */
    private static final double SAME = 0.05;

    private static final int MONTHS_BEFORE = 24;

    private final JobSettings job;
    private final YearMonth period;
    private final TakenAdvice earlier;
    private final List<DatedPart> parts;
    private final Forecasts forecasts;
    private final PlantForecast now;
    private final Prices costs;
    private final Map<Integer, PlantForecast> replayed = new HashMap<>();
    private final Outcome total = new Outcome();
    private final List<FollowUp.Item> items = new ArrayList<>();

    FollowUps(
            JobSettings job,
            YearMonth period,
            TakenAdvice earlier,
            List<DatedPart> parts,
            Forecasts forecasts,
            PlantForecast now,
            Prices costs) {
        this.job = job;
        this.period = period;
        this.earlier = earlier;
        this.parts = parts;
        this.forecasts = forecasts;
        this.now = now;
        this.costs = costs;
    }

    FollowUp followUp() {
        for (int part = 0; part < parts.size(); part++) {
            if (!parts.get(part).timeline().retired()) {
                follow(part);
            }
        }
        items.sort(Comparator.comparing(FollowUp.Item::status)
                .thenComparingLong(item ->
                        -Math.round(Objects.requireNonNullElse(item.advice().yearlySaving(), 0.0))));
        int taken = count(FollowUp.Status.TAKEN);
        return new FollowUp(
                taken,
                count(FollowUp.Status.NOT_TAKEN),
                count(FollowUp.Status.TOO_EARLY),
                taken == 0 ? null : total.effect(now.drift(LogMonths.YEAR)),
                List.copyOf(items));
    }

    private int count(FollowUp.Status status) {
        return (int) items.stream().filter(item -> item.status() == status).count();
    }

    /** A component keeps the latest advice that it took, and any later advice that still stands. */
    private void follow(int index) {
        DatedPart part = parts.get(index);
        boolean change = part.result().proposed().verdict() == Verdict.CHANGE;
        boolean open = false;
        // A revision replaces what its own period advised.
        List<GivenAdvice> given = earlier.givenTo(part.id()).stream()
                .filter(advice -> advice.period().isBefore(period))
                .toList();
        for (int i = given.size() - 1; i >= 0; i--) {
            GivenAdvice advice = given.get(i);
            Uptake uptake = earlier.uptake(part.timeline(), advice);
            FollowUp.Status status = uptake.status();
            if (status == FollowUp.Status.TAKEN) {
                Outcome outcome = outcome(index, advice, uptake.since());
                total.add(outcome);
                add(part, advice, status, LocalDate.ofInstant(uptake.since(), job.timeZone()), outcome.effect(0));
                break;
            }
            boolean stands =
                    change ? isSame(advice, part.result().proposed().figures()) : status == FollowUp.Status.TOO_EARLY;
            if (stands && !open) {
                open = true;
                addOpen(part, advice, status);
            }
        }
        if (change && !open) {
            addOpen(part, advice(index), FollowUp.Status.NEW);
        }
    }

    private void addOpen(DatedPart part, GivenAdvice advice, FollowUp.Status status) {
        add(part, advice, status, null, null);
    }

    private void add(
            DatedPart part,
            GivenAdvice advice,
            FollowUp.Status status,
            @Nullable LocalDate since,
            FollowUp.@Nullable Effect effect) {
        items.add(new FollowUp.Item(part.id().machine(), part.id().component(), advice, status, since, effect));
    }

    private static boolean isSame(GivenAdvice advice, PolicyFigures proposed) {
        Double then = advice.interval();
        Double interval = proposed.interval();
        return advice.policy() == proposed.policy()
                && (then == null || interval == null || Math.abs(interval / then - 1) <= SAME);
    }

    private GivenAdvice advice(int index) {
        ComponentResult result = parts.get(index).result();
        PartForecast forecast = now.part(index);
        return new GivenAdvice(
                period,
                result.proposed().figures().policy(),
                result.proposed().figures().interval(),
                result.existing().policy(),
                result.existing().interval(),
                result.existingPlan().missedShare(),
                forecast == null ? null : forecast.failures(0, LogMonths.YEAR),
                forecast == null ? null : forecast.spread(LogMonths.YEAR).doubt(),
                forecast == null ? null : forecast.jobs(0, LogMonths.YEAR),
                result.proposed().yearlySaving());
    }

    private Outcome outcome(int index, GivenAdvice advice, Instant since) {
        DatedPart part = parts.get(index);
        Instant advised = LogMonths.startOf(advice.period().plusMonths(1), job.timeZone());
        Instant lookBack = LogMonths.startOf(advice.period().minusMonths(MONTHS_BEFORE - 1), job.timeZone());
        Outcome.Stretch before = stretch(
                part,
                lookBack.isBefore(part.timeline().from()) ? part.timeline().from() : lookBack,
                advised);
        return new Outcome(
                before,
                expected(index, advice, before),
                stretch(part, since, part.timeline().to()),
                costs.failure(index),
                costs.job(index));
    }

    /** Advice that came without a forecast gets the one that would have been made then. */
    private Outcome.Expected expected(int index, GivenAdvice advice, Outcome.Stretch before) {
        Double failures = advice.yearlyFailures();
        Double doubt = advice.uncertainty();
        Double jobs = advice.yearlyPlannedJobs();
        if (failures != null && doubt != null && jobs != null) {
            return new Outcome.Expected(failures, doubt, jobs);
        }
        LogMonths months = forecasts.months();
        int month = Math.max(0, Math.min(months.count(), months.number(advice.period()) + 1));
        PartForecast then = replayed.computeIfAbsent(month, origin -> forecasts.at(origin, LogMonths.YEAR))
                .part(index);
        return then == null
                ? new Outcome.Expected(
                        before.failures() / before.years(),
                        1 / (before.failures() + 1.0),
                        before.jobs() / before.years())
                : new Outcome.Expected(
                        then.failures(0, LogMonths.YEAR),
                        then.spread(LogMonths.YEAR).doubt(),
                        then.jobs(0, LogMonths.YEAR));
    }

    /** Months whose data never arrived are no time without failures. */
    private Outcome.Stretch stretch(DatedPart part, Instant from, Instant to) {
        int failures = 0;
        int jobs = 0;
        for (LoggedStop stop : part.stops()) {
            if (!stop.start().isBefore(from) && stop.start().isBefore(to)) {
                failures += stop.failed() ? 1 : 0;
                jobs += DatedPart.isPlannedJob(stop) ? 1 : 0;
            }
        }
        double days = forecasts.months().daysLogged(LogMonths.day(from), LogMonths.day(to));
        return new Outcome.Stretch(Math.max(1, days) / LogMonths.DAYS_IN_YEAR, failures, jobs);
    }
}
