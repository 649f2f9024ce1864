package andal.analysis.fleet;

import andal.analysis.fleet.FleetResult.Member;
import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.Timeline;
import andal.lifedata.Point;
import andal.plant.ComponentSetting;
import andal.plant.Names;
import andal.repairable.FailureAges;
import andal.repairable.MeanCumulative;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Groups like parts, and sets each member beside the others. */
record FleetCurves(double significance) {
    private static final int MOST_STEPS = 1000;
    private static final int MOST_MEMBER_STEPS = 100;
    private static final int FEWEST_TO_STAND_OUT = 3;
    /** With many failures even a small excess is beyond chance, but it is not worth a search for its cause. */
    private static final double WELL_ABOVE = 1.5;

    List<FleetResult> of(List<ComponentHistory> components) {
        Map<String, List<ComponentHistory>> byName = new TreeMap<>();
        for (ComponentHistory component : components) {
            // Two machines' unsorted remainders are alike only if the job says so.
            boolean comparable = !component.mixed() || component.settings().text(ComponentSetting.FLEET) != null;
            // A machine without a meter has failures, but no ages at which to put them.
            boolean measured =
                    component.timeline() == null || component.timeline().length() > 0;
            if (comparable && measured && component.orderKnown()) {
                byName.computeIfAbsent(Names.key(component.likeName()), key -> new ArrayList<>())
                        .add(component);
            }
        }
        return byName.values().stream()
                .filter(members -> members.size() > 1)
                .map(this::fleet)
                .toList();
    }

    private FleetResult fleet(List<ComponentHistory> members) {
        List<FailureAges> ages = members.stream().map(FleetCurves::ages).toList();
        MeanCumulative curve = new MeanCumulative(ages);
        return new FleetResult(
                members.get(0).likeName(),
                IntStream.range(0, members.size())
                        .mapToObj(i -> member(members.get(i), ages.get(i), curve, members.size()))
                        .toList(),
                thinned(curve.steps(), MOST_STEPS));
    }

    /** A log's clock starts at its opening, unless the part's age is known then. Failures that renew nothing count too. */
    private static FailureAges ages(ComponentHistory component) {
        Timeline timeline = component.timeline();
        if (timeline == null) {
            return FailureAges.of(component.lives());
        }
        double start =
                component.lives().isEmpty() ? 0 : component.lives().get(0).entry();
        double[] ages = new double[timeline.stops().size()];
        int count = 0;
        for (LoggedStop stop : timeline.stops()) {
            if (stop.failed() && timeline.covers(stop)) {
                ages[count++] = start + Math.max(0, Math.min(stop.at(), timeline.length()));
            }
        }
        Arrays.sort(ages, 0, count);
        return FailureAges.between(start, Arrays.copyOf(ages, count), start + timeline.length());
    }

    private Member member(ComponentHistory component, FailureAges ages, MeanCumulative curve, int fleetSize) {
        MeanCumulative.Standing standing = curve.standing(ages);
        // Some member is always the worst, so the significance is shared among them all.
        boolean wellAbove = standing.failures() >= Math.max(FEWEST_TO_STAND_OUT, WELL_ABOVE * standing.expected())
                && standing.pValue() * fleetSize < significance;
        return new Member(
                component.id().machine(),
                component.id().component(),
                ages.failures(),
                ages.end(),
                standing.expected(),
                wellAbove,
                wellAbove ? staircase(ages, ages.start() > 0 ? curve.at(ages.start()) : 0) : List.of());
    }

    /** A member that entered late sets out from the fleet's curve. */
    private static List<Point> staircase(FailureAges ages, double base) {
        List<Point> corners = new ArrayList<>(List.of(new Point(ages.start(), base)));
        for (int failure : thinned(IntStream.range(0, ages.failures()).boxed().toList(), MOST_MEMBER_STEPS)) {
            corners.add(
                    new Point(ages.age(failure), corners.get(corners.size() - 1).y()));
            corners.add(new Point(ages.age(failure), base + failure + 1));
        }
        corners.add(new Point(ages.end(), base + ages.failures()));
        return corners;
    }

    /** Keeps the first and the last. */
    private static <T> List<T> thinned(List<T> all, int most) {
        return all.size() <= most
                ? List.copyOf(all)
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }
}
