package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.Verdict;
import andal.analysis.review.Forecast;
import andal.report.Display;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.ForecastWording;
import andal.report.wording.GridBuilder;
import andal.report.wording.LikeParts;
import java.util.List;
import java.util.Optional;

/** Like parts, a row each. */
record MembersTable(Display display, Catalogue parts, LikeParts kind) {
    private static final int MOST_ROWS = 8;

    List<Block> blocks() {
        AdviceWording words = new AdviceWording(display, parts);
        Display.Magnitude money = display.magnitude(
                kind.members().stream().map(part -> part.proposed().yearlySaving()));
        boolean costed =
                kind.members().stream().anyMatch(part -> part.proposed().yearlySaving() != null);
        boolean countsMoreThanThePlans = kind.members().stream()
                .anyMatch(part ->
                        part.observed().preventiveEvents() > part.existingPlan().jobs());
        return new GridBuilder<>(display, kind.members())
                .limit(MOST_ROWS)
                .note(countsMoreThanThePlans ? display.say("members.all-jobs") : "")
                .words(
                        display.say("head.machine"),
                        part -> part.component().equals(kind.name())
                                ? display.machine(part.machine())
                                : display.label(part.id()))
                .figures(
                        display.say("head.failures"),
                        part -> display.count(part.observed().failureEvents()))
                .figures(
                        display.say("head.planned-jobs"),
                        part -> part.observed().preventiveEvents() == 0
                                ? Display.DASH
                                : display.count(part.observed().preventiveEvents()))
                .words(display.say("existing"), Side.EXISTING, words::existingPlan)
                .words(display.say("head.source"), words::source)
                .words(
                        display.say("proposed"),
                        Side.PROPOSED,
                        part -> changes(part)
                                ? words.plan(
                                        part.basis(),
                                        part.proposed().figures().policy(),
                                        part.proposed().figures().interval())
                                : display.word("verdict", part.proposed().verdict()))
                .figures(
                        costed ? display.say("head.saving", money.label()) : display.say("head.hours-saved"),
                        part -> !changes(part)
                                ? Display.DASH
                                : costed
                                        ? display.amount(part.proposed().yearlySaving(), null, money)
                                        : display.number(part.proposed().yearlyHoursSaved()))
                .figures(
                        display.say("head.chance"),
                        part -> changes(part) ? display.chance(part.proposed().chanceOfSaving()) : Display.DASH)
                .figures(
                        display.say("head.next-failures"),
                        part -> Optional.ofNullable(part.forecast())
                                .map(Forecast::nextYear)
                                .map(year -> display.about(year.failures()) + " ("
                                        + new ForecastWording(display).counts(year.low(), year.high()) + ")")
                                .orElse(Display.DASH))
                .build();
    }

    private static boolean changes(ComponentResult part) {
        return part.proposed().verdict() == Verdict.CHANGE;
    }
}
