package andal.analysis.review;

import andal.forecast.Deviance;
import andal.forecast.PartForecast;
import andal.forecast.PlantForecast;
import andal.forecast.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Replays the forecast at earlier months of the log, and sets it beside what came. */
final class Replays {
    private static final int YEARS = 3;
    /** A forecast is replayed only from a log at least this old, in months, for one month and for a year. */
    private static final int SHORTEST_FOR_MONTH = 3;

    private static final int SHORTEST_FOR_YEAR = 6;
    private static final int FEWEST = 3;
    private static final double NOTABLY_WIDER = 1.5;
    private static final double AT_ALL_WIDER = 1.05;
    /** The plain rival repeats the last twelve months' count, and never says less than this. */
    private static final double PLAIN_FLOOR = 0.5;

    private final Forecasts forecasts;
    private final LogMonths months;
    private final int parts;
    private int componentOutcomes;
    private int componentsHeld;
    private double deviance;
    private double plainDeviance;

    private Replays(Forecasts forecasts, int parts) {
        this.forecasts = forecasts;
        this.months = forecasts.months();
        this.parts = parts;
    }

    static TrackRecord of(Forecasts forecasts, int parts, PlantForecast now) {
        return new Replays(forecasts, parts).record(now);
    }

    private TrackRecord record(PlantForecast now) {
        List<TrackRecord.Replay> monthly = replays(1, LogMonths.YEAR, SHORTEST_FOR_MONTH);
        List<TrackRecord.Replay> yearly = replays(LogMonths.YEAR, YEARS, SHORTEST_FOR_YEAR);
        int count = monthly.size() + yearly.size();
        int held = (int) Stream.concat(monthly.stream(), yearly.stream())
                .filter(TrackRecord.Replay::held)
                .count();
        double widening = Math.max(now.widening(1), now.widening(LogMonths.YEAR));
        boolean missed = 3 * held < 2 * count || yearly.stream().anyMatch(year -> !year.held());
        boolean poor = widening >= (missed ? AT_ALL_WIDER : NOTABLY_WIDER);
        TrackRecord.Grade tested = poor ? TrackRecord.Grade.WIDENED : TrackRecord.Grade.GOOD;
        return new TrackRecord(
                monthly,
                yearly,
                held,
                componentOutcomes == 0 ? null : (double) componentsHeld / componentOutcomes,
                plainDeviance > 0 ? deviance / plainDeviance : null,
                widening,
                count < FEWEST ? TrackRecord.Grade.UNTESTED : tested);
    }

    private List<TrackRecord.Replay> replays(int ahead, int most, int shortest) {
        List<TrackRecord.Replay> replays = new ArrayList<>();
        for (int origin = months.loggedEnd() - most * ahead; origin < months.loggedEnd(); origin += ahead) {
            if (origin >= shortest && months.months().logged(origin, origin + ahead)) {
                TrackRecord.Replay replay = replay(origin, ahead);
                if (replay.failures() > 0) {
                    replays.add(replay);
                }
            }
        }
        return replays;
    }

    private TrackRecord.Replay replay(int origin, int ahead) {
        PlantForecast then = forecasts.at(origin, ahead);
        int outcome = 0;
        int ofNewParts = 0;
        for (int i = 0; i < parts; i++) {
            PartForecast part = then.part(i);
            int came = forecasts.failures(i, origin, origin + ahead);
            if (part == null) {
                ofNewParts += came;
                continue;
            }
            outcome += came;
            double expected = part.failures(0, ahead);
            componentOutcomes++;
            componentsHeld += part.spread(ahead).range(expected).holds(came) ? 1 : 0;
            if (ahead == LogMonths.YEAR && origin >= ahead) {
                deviance += Deviance.of(came, expected);
                plainDeviance +=
                        Deviance.of(came, Math.max(PLAIN_FLOOR, forecasts.failures(i, origin - ahead, origin)));
            }
        }
        Range range = then.spread(ahead).range(then.failures(ahead));
        return new TrackRecord.Replay(
                months.name(origin),
                months.name(origin + ahead - 1),
                range.expected(),
                range.low(),
                range.high(),
                outcome,
                ofNewParts,
                range.holds(outcome));
    }
}
