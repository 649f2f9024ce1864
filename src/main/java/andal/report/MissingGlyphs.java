package andal.report;

import andal.analysis.history.PlantHistory;
import andal.plant.ComponentSetting;
import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.plant.InputFile;
import andal.plant.JobSettings;
import andal.plant.Life;
import andal.plant.Phrasebook;
import andal.plant.SystemDefinition;
import andal.report.pdf.Typeface;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the user's texts that the PDF cannot show whole. */
public final class MissingGlyphs {
    private MissingGlyphs() {}

    public static List<Finding> in(JobSettings job, PlantHistory plant, Typeface typeface) {
        Stream<@Nullable String> names = plant.components().stream()
                .flatMap(component -> Stream.of(
                        component.id().machine(),
                        component.id().component(),
                        component.settings().text(ComponentSetting.SUBSYSTEM),
                        component.settings().text(ComponentSetting.FLEET),
                        component.settings().text(ComponentSetting.PART_NUMBER)));
        Stream<String> modes = plant.failureModes().stream()
                .flatMap(mode -> Stream.of(mode.function(), mode.failureMode(), mode.cause(), mode.effect()));
        Stream<@Nullable String> logged = plant.components().stream()
                .flatMap(component -> component.lives().stream())
                .map(Life::mode)
                .filter(Objects::nonNull);
        Stream<@Nullable String> settings = Stream.of(
                job.title(),
                job.currency(),
                job.report().note(),
                job.production() == null ? null : job.production().unit());
        Phrasebook words = Phrasebook.of("findings", job.language());
        return Stream.of(
                        settings,
                        names,
                        modes,
                        logged,
                        job.systems().stream().map(SystemDefinition::name),
                        plant.files().stream().map(InputFile::name))
                .flatMap(texts -> texts)
                .filter(Objects::nonNull)
                .distinct()
                .filter(text -> !typeface.lacking(text).isEmpty())
                .map(text -> Finding.general(
                        FindingCode.MISSING_GLYPH,
                        words.say(
                                "missing-glyph",
                                Display.brief(text),
                                typeface.lacking(text)
                                        .codePoints()
                                        .limit(4)
                                        .mapToObj(character -> String.format(Locale.ROOT, "U+%04X", character))
                                        .collect(Collectors.joining(", ")))))
                .toList();
    }
}
