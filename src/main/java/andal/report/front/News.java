package andal.report.front;

import andal.analysis.result.Changes;
import andal.analysis.result.Edition;
import andal.analysis.review.Review;
import andal.plant.EventType;
import andal.report.Display;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.FollowUpWording;
import andal.report.wording.LossWording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What page one says has happened since the last report. */
record News(Display display, Catalogue parts, Edition edition) {
    private static final int CAUSES = 3;

    List<String> paragraphs() {
        Changes changes = edition.changes();
        Review review = parts.result().review();
        return Stream.of(
                        Display.sentences(
                                revision(),
                                changes == null ? display.say("changes.first") : changes(changes),
                                onRecord()),
                        review == null ? "" : new FollowUpWording(display, review.followUp()).taken())
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    /** For a reader who wants to hold the report against the log's own totals. */
    private String onRecord() {
        return parts.result().totals().loggedWork().stream()
                .filter(work -> work.type() == EventType.FAILURE)
                .findFirst()
                .map(work -> display.say(
                        "changes.on-record", LossWording.everything(display, work.events(), work.hours(), work.cost())))
                .orElse("");
    }

    private String revision() {
        return edition.causes().isEmpty()
                ? ""
                : display.say(
                        "revision.why",
                        edition.revision(),
                        display.some(
                                edition.causes().stream()
                                        .map(cause -> display.say(
                                                "cause." + cause.reason().key(),
                                                display.text(String.valueOf(cause.file()))))
                                        .toList(),
                                CAUSES));
    }

    private String changes(Changes changes) {
        List<String> moves = new ArrayList<>(List.of(
                changes.newFailures() < 0
                        ? display.counted("changes.fewer", -changes.newFailures())
                        : display.counted("changes.failures", changes.newFailures())));
        if (!changes.newComponents().isEmpty()) {
            moves.add(display.counted(
                    "changes.components", changes.newComponents().size()));
        }
        moves.add(
                changes.advice().isEmpty()
                        ? display.say("changes.no-advice")
                        : display.counted("changes.advice", changes.advice().size()));
        AdviceWording words = new AdviceWording(display, parts);
        return Display.sentences(
                display.say(
                        "changes",
                        display.month(changes.sincePeriod()),
                        changes.sinceRevision(),
                        display.quantities().list(moves)),
                changes.advice().stream()
                        .findFirst()
                        .map(change -> display.say(
                                "changes.example",
                                display.name(change.id()),
                                words.atTheTime(change.id(), change.before()),
                                words.atTheTime(change.id(), change.now())))
                        .orElse(""));
    }
}
