package andal.report.wording;

import andal.analysis.review.Direction;
import andal.analysis.review.FollowUp;
import andal.forecast.Range;
import andal.report.Display;

/** Words what became of earlier advice. */
public record FollowUpWording(Display display, FollowUp followUp) {
    /** Empty where no advice was taken. */
    public String taken() {
        FollowUp.Effect effect = followUp.effect();
        if (followUp.taken() == 0 || effect == null) {
            return "";
        }
        Range saving = effect.saving();
        boolean clear = effect.direction() == Direction.BETTER || effect.direction() == Direction.WORSE;
        return Display.sentences(
                display.counted("follow.taken", followUp.taken()),
                display.say(
                        "follow.failures",
                        display.counted("failures", effect.failures()),
                        display.about(effect.failuresExpected())),
                saving == null
                        ? ""
                        : display.say(
                                "follow.saving",
                                display.quantities().money(saving.expected()).replace('-', '−'),
                                display.span(saving.low(), saving.high())),
                clear ? "" : display.say("follow.unclear"));
    }
}
