package andal.analysis.review;

import andal.analysis.history.ComponentHistory;
import andal.analysis.history.LoggedStop;
import andal.analysis.history.PlantHistory;
import andal.analysis.history.Timeline;
import andal.analysis.result.ComponentResult;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.EventType;
import andal.plant.JobSettings;
import andal.plant.Names;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A component with dates, beside its result.
 *
 * @param kind a number that like parts share
 */
record DatedPart(ComponentHistory history, Timeline timeline, ComponentResult result, int kind) {

    /** Like parts stand together, as the forecast reads them. */
    static List<DatedPart> of(PlantHistory plant, List<ComponentResult> results) {
        Map<String, String> keys = new HashMap<>();
        Map<String, Integer> kinds = new TreeMap<>();
        plant.components().forEach(component -> kinds.put(keys.computeIfAbsent(component.likeName(), Names::key), 0));
        int number = 0;
        for (Map.Entry<String, Integer> kind : kinds.entrySet()) {
            kind.setValue(number++);
        }
        List<DatedPart> parts = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ComponentHistory component = plant.components().get(i);
            Timeline timeline = component.timeline();
            if (timeline != null) {
                parts.add(new DatedPart(
                        component,
                        timeline,
                        results.get(i),
                        Objects.requireNonNull(kinds.get(keys.get(component.likeName())))));
            }
        }
        parts.sort(Comparator.comparingInt(DatedPart::kind));
        return parts;
    }

    /** A renewal by plan that is the component's own job, and not its machine's overhaul. */
    static boolean isPlannedJob(LoggedStop stop) {
        return stop.renewed() && stop.type() == EventType.PREVENTIVE;
    }

    /** The operating time since an instant, at the timeline's mean pace. */
    static double useSince(Timeline timeline, Instant from) {
        if (!from.isAfter(timeline.from())) {
            return timeline.length();
        }
        double end = LogMonths.day(timeline.to());
        return from.isBefore(timeline.to())
                ? timeline.length() * (end - LogMonths.day(from)) / (end - LogMonths.day(timeline.from()))
                : 0;
    }

    ComponentId id() {
        return history.id();
    }

    List<LoggedStop> stops() {
        return timeline.stops();
    }

    /** Its stops in the last twelve months. */
    List<LoggedStop> lastYear(LogMonths months) {
        int end = stopsBefore(months.start(months.wholeEnd()), stops().size());
        return stops().subList(stopsBefore(months.start(months.lastYear()), end), end);
    }

    private int stopsBefore(Instant instant, int most) {
        int count = most;
        while (count > 0 && !stops().get(count - 1).start().isBefore(instant)) {
            count--;
        }
        return count;
    }

    /** Whether a setting says when its observation opens. */
    boolean opensBySetting() {
        return history.settings().installed() != null
                || history.settings().values().containsKey(ComponentSetting.LOGGED_FROM);
    }

    /** Its operating time in a calendar day, as its renewals before an instant show it; zero where that is unknown. */
    double paceBefore(Instant cutOff, JobSettings job) {
        List<LoggedStop> stops = stops();
        int last = stops.size() - 1;
        while (last >= 0
                && !(stops.get(last).renewed() && stops.get(last).start().isBefore(cutOff))) {
            last--;
        }
        int first = 0;
        while (first < last && !stops.get(first).renewed()) {
            first++;
        }
        if (first < last) {
            double days = LogMonths.day(stops.get(last).start())
                    - LogMonths.day(stops.get(first).start());
            double run = stops.get(last).at() - stops.get(first).at();
            if (days >= 28 && run > 0) {
                return run / days;
            }
        }
        if (job.timeUnit().isTime()) {
            return job.timeUnit().fromHours(24) * job.observation().runningShare();
        }
        Double stated = history.settings().number(ComponentSetting.USE_PER_YEAR);
        Double year = stated == null && !cutOff.isBefore(timeline.to()) ? history.operatingYear() : stated;
        return year == null ? 0 : year / LogMonths.DAYS_IN_YEAR;
    }
}
