package andal.analysis;

import andal.analysis.result.Basis;
import andal.planning.RoundSteps;
import andal.plant.JobSettings;
import andal.plant.LifeUnit;
import andal.plant.Phrasebook;
import andal.plant.Quantities;
import java.util.Optional;

/** Words an interval as a planner enters it, with the very number that the results and the plan hold. */
public final class IntervalWords {
    private final Phrasebook words;
    private final Quantities quantities;

    private IntervalWords(JobSettings job) {
        this.words = Phrasebook.of("advice", job.language());
        this.quantities = Quantities.of(job);
    }

    public static IntervalWords of(JobSettings job) {
        return new IntervalWords(job);
    }

    /** Such as "3 months (2,160 operating hours)", or "500 operating hours" by a meter. */
    public String full(Basis basis, double interval) {
        Optional<RoundSteps.Span> span = span(basis, interval);
        boolean sameWords = quantities.unit() == LifeUnit.DAYS
                && span.filter(days -> days.period() == RoundSteps.Period.DAY).isPresent();
        return span.isEmpty() || sameWords
                ? brief(basis, interval)
                : words.say("interval.both", brief(basis, interval), quantities.operatingTime(interval));
    }

    /** Such as "3 months", or "500 operating hours" by a meter. */
    public String brief(Basis basis, double interval) {
        return span(basis, interval)
                .map(span -> words.say(
                        "interval." + span.period().key() + (span.count() == 1 ? ".one" : ""),
                        words.count(span.count())))
                .orElseGet(() -> quantities.operatingTime(interval));
    }

    /** Such as "2,160": every digit of a whole number, and three of any other. */
    public String number(double interval) {
        return quantities.operatingNumber(interval);
    }

    private Optional<RoundSteps.Span> span(Basis basis, double interval) {
        return new RoundSteps(quantities.unit(), basis.weeklyOperatingTime()).span(interval);
    }
}
