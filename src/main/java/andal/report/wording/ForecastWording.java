package andal.report.wording;

import andal.analysis.review.Outlook;
import andal.analysis.review.TrackRecord;
import andal.report.Display;
import org.jspecify.annotations.Nullable;

/** Words the forecast and its track record. */
public record ForecastWording(Display display) {
    /** Such as "54 failures (45 to 63)". */
    public String failures(Outlook outlook) {
        return display.say(
                display.about(outlook.failures()).equals("1") ? "forecast.failures.1" : "forecast.failures",
                display.about(outlook.failures()),
                counts(outlook.low(), outlook.high()));
    }

    public String counts(double low, double high) {
        return display.say("bounds", display.about(low), display.about(high));
    }

    public String trackRecord(@Nullable TrackRecord record) {
        if (record == null || record.grade() == TrackRecord.Grade.UNTESTED) {
            return display.say("track.untested");
        }
        long yearsMissed = record.years().stream().filter(year -> !year.held()).count();
        return Display.sentences(
                display.say(
                        "track.replayed",
                        record.held(),
                        record.months().size() + record.years().size()),
                yearsMissed == 0
                        ? ""
                        : display.say(
                                "track.years-missed",
                                yearsMissed,
                                record.years().size()),
                record.grade() == TrackRecord.Grade.WIDENED
                        ? display.say("track.widened", display.numbers().number(record.widening(), 2))
                        : "");
    }
}
