package andal.analysis.existing;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.PlantHistory;
import andal.analysis.history.Timeline;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.JobSettings;
import andal.plant.Names;
import andal.plant.PolicyKind;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The plan in force for each component of a plant: as a setting gives it, or else as the log shows it. */
public final class ExistingPlans {
    /** Evidence this close counts as equal, so that the last digit of a logarithm decides nothing. */
    static final double TIE = 1e-6;

    private static final int JOBS_TO_TELL = 5;
    private static final double MOST_ODDS = 20;

    private final Map<ComponentId, ExistingPlan> logged = new ConcurrentHashMap<>();

    private ExistingPlans() {}

    public static ExistingPlans of(JobSettings job, PlantHistory plant) {
        return of(job, plant, Instant.MAX);
    }

    /** As the log showed them at an earlier date. */
    public static ExistingPlans of(JobSettings job, PlantHistory plant, Instant cutOff) {
        Collection<List<ComponentHistory>> groups = plant.components().stream()
                .filter(component -> component.timeline() != null)
                .collect(Collectors.groupingBy(component -> Names.key(component.likeName())))
                .values();
        Map<ComponentId, Reading> readings = groups.stream()
                .filter(group ->
                        group.stream().anyMatch(member -> member.observed().preventiveEvents() > 0))
                .flatMap(List::stream)
                .toList()
                .parallelStream()
                .collect(Collectors.toConcurrentMap(ComponentHistory::id, member -> read(job, member, cutOff)));
        double odds = oddsOfRhythm(readings.values());
        ExistingPlans plans = new ExistingPlans();
        groups.parallelStream()
                .filter(group -> readings.containsKey(group.get(0).id()))
                .forEach(group -> {
                    List<Reading> members = group.stream()
                            .map(member -> Objects.requireNonNull(readings.get(member.id())))
                            .toList();
                    boolean haphazard = Regularity.isLacking(members);
                    PlanVerdict verdict =
                            new PlanVerdict(job, odds, haphazard, haphazard ? null : SharedPlan.of(members, odds));
                    for (int i = 0; i < group.size(); i++) {
                        plans.logged.put(group.get(i).id(), verdict.on(members.get(i)));
                    }
                });
        return plans;
    }

    private static Reading read(JobSettings job, ComponentHistory component, Instant cutOff) {
        Timeline timeline = Objects.requireNonNull(component.timeline());
        return new Reading(new JobRecord(job, timeline, cutOff));
    }

    /** Where the parts with many jobs keep to plans, a part with two or three probably does too. */
    private static double oddsOfRhythm(Collection<Reading> readings) {
        int regular = 1;
        int irregular = 1;
        for (Reading reading : readings) {
            if (reading.record().jobs() >= JOBS_TO_TELL) {
                boolean recurs =
                        reading.byRhythm().evidence() > reading.asIrregular().evidence()
                                && !Regularity.isLacking(List.of(reading));
                regular += recurs ? 1 : 0;
                irregular += recurs ? 0 : 1;
            }
        }
        return Math.max(1 / MOST_ODDS, Math.min(MOST_ODDS, (double) regular / irregular));
    }

    /** A setting wins. Where it gives only the policy or only the interval, the log supplies the other. */
    public ExistingPlan of(ComponentHistory component) {
        ComponentSettings settings = component.settings();
        ExistingPlan shown = logged.getOrDefault(component.id(), ExistingPlan.NONE);
        Double interval = settings.number(ComponentSetting.EXISTING_INTERVAL);
        boolean policySet = settings.values().containsKey(ComponentSetting.EXISTING_POLICY);
        if (policySet && settings.existingPolicy() == PolicyKind.RUN_TO_FAILURE) {
            return ExistingPlan.withoutInterval(ExistingPlan.Source.SETTING, shown.jobs(), 0);
        }
        if (interval == null && shown.interval() != null) {
            return policySet ? shown.under(settings.existingPolicy()) : shown;
        }
        if (interval == null && !policySet) {
            return shown;
        }
        PolicyKind policy =
                policySet ? settings.existingPolicy() : shown.interval() == null ? PolicyKind.AGE : shown.policy();
        return new ExistingPlan(ExistingPlan.Source.SETTING, policy, interval, null, shown.jobs(), 0, 0);
    }
}
