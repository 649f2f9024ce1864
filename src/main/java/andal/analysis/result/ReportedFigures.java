package andal.analysis.result;

import andal.analysis.result.Changes.Advice;
import andal.analysis.result.Changes.AdviceChange;
import andal.analysis.review.FollowUp;
import andal.analysis.review.GivenAdvice;
import andal.analysis.review.Review;
import andal.plant.ComponentId;
import andal.plant.Names;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a later report needs of this one to say what has changed, and to follow up its advice. */
public record ReportedFigures(YearMonth period, int revision, int failures, List<Component> components) {
    /** Each new failure nudges an optimum; a smaller move than this is no news. */
    private static final double NOTABLE_MOVE = 0.05;

    /**
     * A component's advice.
     *
     * @param given the changes proposed so far that are still followed up, oldest first; null in a report of release 1.0
     */
    public record Component(
            ComponentId id, Advice advice, @Nullable List<GivenAdvice> given) {
        public Component(ComponentId id, Advice advice) {
            this(id, advice, null);
        }

        /** The changes proposed up to the report of this period, which of release 1.0 are those of that report alone. */
        public List<GivenAdvice> givenBy(YearMonth period) {
            if (given != null) {
                return given;
            }
            return advice.verdict() == Verdict.CHANGE
                    ? List.of(GivenAdvice.bare(period, advice.policy(), advice.interval()))
                    : List.of();
        }
    }

    /** The most important component first. */
    public static ReportedFigures of(PlantResult result, int revision) {
        Review review = result.review();
        Map<ComponentId, List<GivenAdvice>> given = review == null
                ? null
                : review.followUp().items().stream()
                        .sorted(Comparator.comparing(item -> item.advice().period()))
                        .collect(Collectors.groupingBy(
                                FollowUp.Item::id, Collectors.mapping(FollowUp.Item::advice, Collectors.toList())));
        return new ReportedFigures(
                result.period(),
                revision,
                result.components().stream()
                        .mapToInt(component -> component.observed().failureEvents())
                        .sum(),
                result.byImportance().stream()
                        .map(component -> new Component(
                                component.id(),
                                new Advice(
                                        component.proposed().verdict(),
                                        component.proposed().figures().policy(),
                                        component.proposed().figures().interval()),
                                given == null ? null : given.getOrDefault(component.id(), List.of())))
                        .toList());
    }

    public Changes since(ReportedFigures earlier) {
        Map<ComponentId, Advice> before = earlier.components.stream()
                .collect(Collectors.toMap(component -> key(component.id()), Component::advice, (one, other) -> one));
        List<ComponentId> added = new ArrayList<>();
        List<AdviceChange> changed = new ArrayList<>();
        for (Component component : components) {
            Advice old = before.get(key(component.id()));
            if (old == null) {
                added.add(component.id());
            } else if (differs(old, component.advice())) {
                changed.add(new AdviceChange(component.id(), old, component.advice()));
            }
        }
        return new Changes(earlier.period, earlier.revision, failures - earlier.failures, added, changed);
    }

    private static boolean differs(Advice before, Advice now) {
        Double then = before.interval();
        Double interval = now.interval();
        return before.verdict() != now.verdict()
                || before.policy() != now.policy()
                || (then != null && interval != null && Math.abs(interval / then - 1) > NOTABLE_MOVE);
    }

    private static ComponentId key(ComponentId id) {
        return new ComponentId(Names.key(id.machine()), Names.key(id.component()));
    }
}
