package andal.report.front;

import andal.analysis.history.MonthlyActivity;
import andal.analysis.result.Changes;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.plant.JobSettings;
import andal.report.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What page one says has happened since the last report. */
record PageOneNews(JobSettings job, PlantResult result, Edition edition, Display display) {
    private static final int NAMES = 3;

    List<String> paragraphs(List<ComponentResult> ranked) {
        List<String> news = new ArrayList<>();
        if (!edition.causes().isEmpty()) {
            news.add(display.say(
                    "revision.why",
                    edition.revision(),
                    display.some(
                            edition.causes().stream()
                                    .map(cause -> display.say(
                                            "cause." + cause.reason().key(), String.valueOf(cause.file())))
                                    .toList(),
                            NAMES)));
        }
        Changes changes = edition.changes();
        news.add((changes == null ? display.say("changes.first") : changes(changes)) + observed());
        List<String> worsening = ranked.stream()
                .filter(ComponentResult::investigate)
                .map(component -> display.name(component.id()))
                .toList();
        if (!worsening.isEmpty()) {
            news.add(display.say("investigate", display.some(worsening, NAMES)));
        }
        return news;
    }

    private String observed() {
        if (result.months().isEmpty()) {
            return "";
        }
        MonthlyActivity month = result.months().get(result.months().size() - 1);
        Double hours = month.downtimeHours();
        return " "
                + display.say(
                        "observed",
                        display.observedMonth(month.month()),
                        display.counted("failures", month.failures())
                                + (hours == null || month.failures() == 0
                                        ? ""
                                        : display.say(
                                                "observed.downtime",
                                                display.quantities().hours(hours))));
    }

    private String changes(Changes changes) {
        List<String> parts = new ArrayList<>(List.of(
                changes.newFailures() < 0
                        ? display.counted("changes.fewer", -changes.newFailures())
                        : display.counted("changes.failures", changes.newFailures())));
        if (!changes.newComponents().isEmpty()) {
            parts.add(display.counted(
                    "changes.components", changes.newComponents().size()));
        }
        parts.add(
                changes.advice().isEmpty()
                        ? display.say("changes.no-advice")
                        : display.counted("changes.advice", changes.advice().size()));
        return display.say(
                        "changes",
                        display.month(changes.sincePeriod()),
                        changes.sinceRevision(),
                        display.quantities().list(parts))
                + changes.advice().stream()
                        .limit(1)
                        .map(change -> " "
                                + display.say(
                                        "changes.example",
                                        display.name(change.id()),
                                        advice(change.before()),
                                        advice(change.now())))
                        .collect(Collectors.joining());
    }

    /** A verdict to keep is not spelt out here, since it may concern a component that affects safety. */
    private String advice(Changes.Advice advice) {
        return advice.interval() == null
                ? display.word("verdict", advice.verdict())
                        .toLowerCase(job.language().locale())
                : display.policy(advice.policy(), advice.interval());
    }
}
