package andal.report.wording;

import andal.analysis.review.Indicators;
import andal.analysis.review.Scorecard;
import andal.plant.Keyed;
import andal.report.Display;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The observed indicators, in the order in which a manager wants them. */
public enum Indicator implements Keyed {
    FAILURES(Indicators::failures),
    DOWNTIME(Indicators::downtimeHours),
    AVAILABILITY(Indicators::availability),
    COST(Indicators::cost),
    MTBF(Indicators::mtbf),
    PLANNED_SHARE(Indicators::plannedShare),
    MTTR(Indicators::mttr),
    PLANNED_ON_TIME(Indicators::plannedOnTime),
    REPEAT_FAILURES(Indicators::repeatFailures);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Indicators, @Nullable Double> figure;

    Indicator(Function<Indicators, @Nullable Double> figure) {
        this.figure = figure;
    }

    /**
     * Those of which the plant's log says something. A log without planned jobs says nothing of their share, and a month
     * whose data never arrived nothing at all.
     */
    public static List<Indicator> shownBy(Scorecard card) {
        if (card.months().stream().noneMatch(month -> month.month().equals(card.month()))) {
            return List.of();
        }
        return Stream.of(values())
                .filter(indicator -> Stream.of(card.latest(), card.usual())
                        .map(indicator::of)
                        .anyMatch(value -> value != null && (value > 0 || indicator != PLANNED_SHARE)))
                .toList();
    }

    public @Nullable Double of(@Nullable Indicators indicators) {
        return indicators == null ? null : figure.apply(indicators);
    }

    public boolean isShare() {
        return this == AVAILABILITY || this == PLANNED_SHARE || this == PLANNED_ON_TIME;
    }

    /** Whether the months' figures add up. */
    public boolean isAmount() {
        return !isShare() && this != MTBF && this != MTTR;
    }

    /** With its unit. */
    public String label(Display display, Display.Magnitude money) {
        return this == COST ? display.inMoney("head.money", money) : display.say("indicator." + key(), display.unit());
    }

    public String show(Display display, @Nullable Indicators indicators, Display.Magnitude money) {
        Double value = of(indicators);
        if (value == null) {
            return Display.DASH;
        }
        return switch (this) {
            case FAILURES, REPEAT_FAILURES -> display.about(value);
            case DOWNTIME, MTBF, MTTR -> display.numbers().number(value);
            case COST -> display.numbers().number(value / money.divisor());
            case AVAILABILITY -> value >= 1 ? display.share(1) : display.percent(value);
            case PLANNED_SHARE, PLANNED_ON_TIME -> display.share(value);
        };
    }
}
