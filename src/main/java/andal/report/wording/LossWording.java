package andal.report.wording;

import andal.analysis.review.Losses;
import andal.analysis.review.Losses.Loss;
import andal.plant.ComponentId;
import andal.report.Display;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words what failures took, by the measure that the review ranks them by. */
public record LossWording(Display display, Losses losses) {
    private static final int YEAR = 12;
    private static final double HOURS_IN_MONTH = 730;
    /** Stops overlap notably where the machines stood for under this share of their sum. */
    private static final double LITTLE_OVERLAP = 0.9;

    /** Such as "in the 12 months to March 2024". */
    public String span() {
        YearMonth from = losses.from();
        YearMonth to = losses.to();
        if (from == null || to == null) {
            return display.say("span.record");
        }
        if (from.equals(to)) {
            return display.say("span.month", display.month(to));
        }
        return months() == YEAR
                ? display.say("span.year", display.month(to))
                : display.say("span.between", display.month(from), display.month(to));
    }

    /** Zero for a plant without dates. */
    public int months() {
        return months(losses);
    }

    static int months(Losses losses) {
        YearMonth from = losses.from();
        YearMonth to = losses.to();
        return from == null || to == null ? 0 : (int) from.until(to, ChronoUnit.MONTHS) + 1;
    }

    /** Such as "failure downtime". */
    public String measure() {
        return display.word("measure", losses.measure());
    }

    public double value(Loss loss) {
        return value(loss.failures(), loss.downtimeHours(), loss.cost());
    }

    /** Such as "310 hours". */
    public String amount(Loss loss) {
        return amount(value(loss));
    }

    public String total() {
        return amount(value(losses.failures(), losses.downtimeHours(), losses.cost()));
    }

    /** How long the machines stood, where the failures' hours add up to notably more, or to more than a machine has. */
    public Optional<String> stopped() {
        double added = Objects.requireNonNullElse(losses.downtimeHours(), 0.0);
        boolean impossible = losses.machines().stream().anyMatch(machine -> value(machine) > months() * HOURS_IN_MONTH);
        return Optional.ofNullable(losses.stoppedHours())
                .filter(hours -> hours < (impossible ? 1 : LITTLE_OVERLAP) * added)
                .map(display.quantities()::hours);
    }

    /** What one failure took, where that is most of a loss of several. */
    public Optional<String> dominant(Loss loss) {
        return loss.failures() > 2 && loss.largestShare() > 0.5
                ? Optional.of(amount(loss.largestShare() * value(loss)))
                : Optional.empty();
    }

    /** Such as "12 failures, 310 hours of downtime and a cost of EUR 4,000". */
    public String everything(Loss loss) {
        return everything(display, loss.failures(), loss.downtimeHours(), loss.cost());
    }

    public static String everything(Display display, int failures, @Nullable Double hours, @Nullable Double cost) {
        return display.quantities()
                .list(Stream.of(
                                display.counted("failures", failures),
                                hours == null || hours == 0
                                        ? ""
                                        : display.say(
                                                "downtime", display.quantities().hours(hours)),
                                cost == null || cost == 0
                                        ? ""
                                        : display.say(
                                                "cost-of", display.quantities().money(cost)))
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** Like parts, unless there are too few kinds for a ranking. */
    public List<Loss> ranking() {
        return byKind() ? losses.parts() : losses.components();
    }

    /** A kind of part with the count of those that failed, or the one component. */
    public String label(Catalogue parts, Loss part) {
        String name = parts.behind(part).filter(LikeParts::areUnnamed).isPresent()
                ? display.say("like.unnamed.label")
                : Display.isWholeMachine(id(part)) ? display.machine(part.machine()) : display.text(part.component());
        if (part.members() > 1) {
            return display.say("like.label", name, display.count(part.members()));
        }
        return losses.machines().size() == 1 || Display.isWholeMachine(id(part))
                ? name
                : name + " · " + display.machine(part.machine());
    }

    public static ComponentId id(Loss loss) {
        return new ComponentId(loss.machine(), loss.component());
    }

    private boolean byKind() {
        return losses.parts().size() >= 3;
    }

    private double value(int failures, @Nullable Double hours, @Nullable Double cost) {
        return switch (losses.measure()) {
            case FAILURES -> failures;
            case DOWNTIME -> Objects.requireNonNullElse(hours, 0.0);
            case COST -> Objects.requireNonNullElse(cost, 0.0);
        };
    }

    private String amount(double value) {
        return switch (losses.measure()) {
            case FAILURES -> display.counted("failures", Math.round(value));
            case DOWNTIME -> display.quantities().hours(value);
            case COST -> display.quantities().money(value);
        };
    }
}
