package andal.report.wording;

import andal.analysis.modes.ModeResult;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.Evidence;
import andal.lifedata.Fit;
import andal.lifedata.SelectedModel;
import andal.plant.Family;
import andal.report.Display;
import andal.report.chart.ChartStyle;
import andal.report.chart.RowPictures;
import andal.report.chart.Scale;
import andal.report.pdf.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Pareto of some components' failure modes. */
public record ModesTable(Display display, ChartStyle style, List<ComponentResult> components) {
    private static final int MOST_ROWS = 8;

    /** For like parts, where it can be said how each mode behaves. */
    public List<Block> withPatterns() {
        List<ModeTally> modes = ModeTally.of(components);
        return pareto(modes)
                .title(display.say("modes.title"))
                .words(
                        display.say("head.pattern"),
                        mode -> mode.clearest().pattern() == ModeResult.Pattern.UNCLEAR
                                ? Display.DASH
                                : display.word("pattern", mode.clearest().pattern()))
                .figures(
                        display.say("head.weibull-shape"),
                        mode -> display.number(shape(mode.clearest().life()), 2))
                .note(Display.sentences(
                        components.size() > 1
                                        && modes.stream()
                                                .anyMatch(
                                                        mode -> mode.clearest().life() != null)
                                ? display.say("modes.clearest")
                                : "",
                        components.stream().anyMatch(ModesTable::restsOnModes) ? display.say("modes.combined") : ""))
                .build();
    }

    /** For the whole plant. */
    public List<Block> countsOnly() {
        return pareto(ModeTally.of(components))
                .title(display.say("modes.plant"))
                .build();
    }

    private GridBuilder<ModeTally> pareto(List<ModeTally> modes) {
        int all = components.stream().mapToInt(ComponentResult::failures).sum();
        Scale scale =
                Scale.linear("", 0, modes.isEmpty() ? 1 : (double) modes.get(0).failures() / all, display::percentTick);
        RowPictures pictures = new RowPictures(style);
        return new GridBuilder<>(display, modes.size() < 2 ? List.<ModeTally>of() : modes)
                .limit(MOST_ROWS)
                .introduction(display.say("modes.introduction", display.counted("failures", all)))
                .words(display.say("head.mode"), mode -> display.text(mode.name()))
                .pictures(pictures.ruler(scale), mode -> pictures.bar(mode.failures() / scale.high() / all, true))
                .figures(display.say("head.failures"), mode -> display.count(mode.failures()))
                .figures(
                        display.say("head.cumulative"),
                        mode -> display.share((double) modes.subList(0, modes.indexOf(mode) + 1).stream()
                                        .mapToInt(ModeTally::failures)
                                        .sum()
                                / all));
    }

    private static boolean restsOnModes(ComponentResult component) {
        Evidence evidence = component.proposed().evidence();
        return evidence != null && evidence.source() == Evidence.Source.MODES;
    }

    private static @Nullable Double shape(@Nullable SelectedModel life) {
        Fit fit = life == null ? null : life.fits().get(Family.WEIBULL);
        return fit == null ? null : fit.parameters().get("shape");
    }
}
