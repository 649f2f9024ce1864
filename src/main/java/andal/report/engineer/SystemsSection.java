package andal.report.engineer;

import andal.analysis.result.ComponentResult;
import andal.analysis.result.PolicyFigures;
import andal.analysis.result.SystemFigures;
import andal.analysis.result.SystemResult;
import andal.plant.ComponentId;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.chart.BlockDiagram;
import andal.report.chart.BlockDiagram.Box;
import andal.report.chart.BlockDiagram.Figure;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Grid.Side;
import andal.report.pdf.Typeface;
import andal.report.wording.GridBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The block diagrams, outermost first, and a table of every block. */
record SystemsSection(ReportContent content, Display display, ChartStyle style, Typeface typeface) {
    private static final int MOST_DIAGRAMS = 6;
    private static final int MOST_IN_SERIES = 16;
    private static final int MOST_STACKED = 6;
    private static final int MOST_ROWS = 40;
    private static final int LONGEST_NAME = 130;

    List<Block> blocks() {
        List<SystemResult> systems = content.result().systems().stream()
                .filter(system -> system.existing().reliability() != null)
                .sorted(Comparator.comparing(SystemResult::kind).reversed())
                .toList();
        List<SystemResult> drawn = systems.stream()
                .filter(system -> size(system) > 1
                        && (content.inFull() || !system.members().isEmpty()))
                .limit(MOST_DIAGRAMS)
                .toList();
        boolean laidOut = systems.stream().anyMatch(system -> system.kind() != SystemResult.Kind.MACHINE);
        if (drawn.isEmpty() || !(laidOut || content.inFull())) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(Block.section(display.say("section.systems"))));
        blocks.addAll(new GridBuilder<>(display, systems)
                .limit(MOST_ROWS)
                .introduction(display.say(
                        "systems.introduction",
                        display.quantities().operatingTime(content.result().missionTime())))
                .words(display.say("head.block"), SystemResult::name)
                .words(display.say("head.arrangement"), this::arrangement)
                .figures(
                        display.say("head.availability.existing"),
                        Side.EXISTING,
                        system -> display.percent(
                                system.existing().availability(),
                                system.proposed().availability()))
                .figures(
                        display.say("head.availability.proposed"),
                        Side.PROPOSED,
                        system -> display.percent(
                                system.proposed().availability(),
                                system.existing().availability()))
                .figures(
                        display.say("head.reliability.existing"),
                        Side.EXISTING,
                        system -> display.percent(
                                system.existing().reliability(),
                                system.proposed().reliability()))
                .figures(
                        display.say("head.reliability.proposed"),
                        Side.PROPOSED,
                        system -> display.percent(
                                system.proposed().reliability(),
                                system.existing().reliability()))
                .figures(
                        display.say("head.left-out"),
                        system -> system.componentsLeftOut() == 0
                                ? Display.DASH
                                : display.count(system.componentsLeftOut()))
                .build());
        blocks.addAll(diagrams(drawn));
        return blocks;
    }

    private List<Block> diagrams(List<SystemResult> drawn) {
        List<Block> blocks = new ArrayList<>();
        Map<String, SystemResult> byName =
                content.result().systems().stream().collect(Collectors.toMap(SystemResult::name, system -> system));
        Map<ComponentId, ComponentResult> byId = content.result().components().stream()
                .collect(Collectors.toMap(ComponentResult::id, component -> component));
        for (SystemResult system : drawn) {
            Stream<Box> members = system.members().stream()
                    .map(byName::get)
                    .map(member -> box(member.name(), member.existing(), member.proposed()));
            Stream<Box> parts = system.components().stream()
                    .map(byId::get)
                    .map(part -> box(
                            part.component(),
                            figures(part.existing()),
                            figures(part.proposed().figures())));
            boolean series = system.required() == size(system);
            List<Box> boxes = Stream.concat(members, parts)
                    .limit(series ? MOST_IN_SERIES : MOST_STACKED)
                    .toList();
            blocks.add(new Block.Diagram(
                    system.name() + ": " + arrangement(system)
                            + (boxes.size() < size(system) ? display.say("systems.cut", boxes.size()) : ""),
                    new BlockDiagram(style, boxes, series)));
        }
        return blocks;
    }

    private static int size(SystemResult system) {
        return system.members().size() + system.components().size();
    }

    private static SystemFigures figures(PolicyFigures policy) {
        return new SystemFigures(policy.availability(), policy.reliability());
    }

    private String arrangement(SystemResult system) {
        int size = size(system);
        return system.required() == size
                ? display.counted("systems.series", size)
                : display.say(system.required() == 1 ? "systems.parallel" : "systems.k-of-n", size, system.required());
    }

    private Box box(String name, SystemFigures existing, SystemFigures proposed) {
        boolean showAvailability = content.result().totals().componentsWithDowntime() > 0;

        return new Box(
                typeface.printable(Display.brief(name, LONGEST_NAME)),
                Stream.of(
                                showAvailability
                                        ? figure("head.availability", existing.availability(), proposed.availability())
                                        : null,
                                figure("head.reliability", existing.reliability(), proposed.reliability()))
                        .filter(Objects::nonNull)
                        .toList());
    }

    private Figure figure(String label, @Nullable Double existing, @Nullable Double proposed) {
        return new Figure(
                display.say(label),
                display.percent(existing, proposed),
                Objects.equals(existing, proposed) ? "" : display.percent(proposed, existing));
    }
}
