package andal.report.engineer;

import andal.analysis.fleet.FleetResult;
import andal.analysis.result.ComponentResult;
import andal.analysis.result.LikeAdvice;
import andal.analysis.result.Verdict;
import andal.lifedata.SelectedModel;
import andal.plant.ComponentId;
import andal.plant.RepairKind;
import andal.report.Display;
import andal.report.Instruction;
import andal.report.ReportContent;
import andal.report.chart.Abreast;
import andal.report.chart.ChartStyle;
import andal.report.pdf.Block;
import andal.report.pdf.Block.Titled;
import andal.report.wording.AdviceWording;
import andal.report.wording.Catalogue;
import andal.report.wording.LikeParts;
import andal.report.wording.ModesTable;
import andal.report.wording.Outlier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pages of the most important components: shared by like parts, or each with its own and every method. */
record ComponentSection(ReportContent content, Catalogue parts, Display display, ChartStyle style) {
    private static final int MOST_VERDICTS = 3;
    private static final int IN_A_ROW = 3;
    private static final int ROW_HEIGHT = 165;

    List<Block> blocks() {
        int most = content.job().report().detailComponents();
        List<LikeParts> shown = content.inFull()
                ? parts.ranked().stream().limit(most).map(LikeParts::alone).toList()
                : withOutliers(most);
        if (shown.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(Block.Kind.SECTION, "", display.say("section.components"), "", Block.Room.COMPONENT)));
        shown.parallelStream().map(this::blocks).forEachOrdered(blocks::addAll);
        int covered = shown.stream().mapToInt(kind -> kind.members().size()).sum();
        String closing = Display.sentences(
                covered < parts.ranked().size()
                        ? display.say(
                                "components.cut",
                                display.count(covered),
                                display.count(parts.ranked().size()))
                        : "",
                content.inFull() ? "" : display.say("components.brief"));
        if (!closing.isEmpty()) {
            blocks.add(Block.note(closing));
        }
        return blocks;
    }

    /** The most important kinds, of which the last give way to those with a member that stands out. */
    private List<LikeParts> withOutliers(int most) {
        Set<ComponentId> outliers = Outlier.among(parts.result().fleets()).stream()
                .limit(most / 5)
                .map(Outlier::id)
                .collect(Collectors.toSet());
        List<LikeParts> kinds = parts.kinds();
        return IntStream.range(0, kinds.size())
                .boxed()
                .sorted(Comparator.comparing(i ->
                        kinds.get(i).members().stream().map(ComponentResult::id).noneMatch(outliers::contains)))
                .limit(most)
                .sorted()
                .map(kinds::get)
                .toList();
    }

    private List<Block> blocks(LikeParts kind) {
        ComponentResult first = example(kind);
        ComponentCharts charts = new ComponentCharts(
                content.job(), display, style, first, content.curves().apply(first));
        List<Titled> pictures = new ArrayList<>(
                content.inFull()
                        ? Stream.concat(charts.decision().stream(), charts.evidence().stream())
                                .toList()
                        : charts.bearingOnTheVerdict());
        Optional<FleetResult> fleet = parts.fleetOf(first).filter(known -> leads(kind));
        fleet.flatMap(known -> new FleetChart(content.job(), display, style, known).chart())
                .ifPresent(pictures::add);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text(
                Block.Kind.COMPONENT,
                "",
                kind.label(display),
                "",
                !pictures.isEmpty() && (content.inFull() || kind.members().size() > 1)
                        ? Block.Room.COMPONENT
                        : Block.Room.SECTION)));
        blocks.addAll(verdicts(kind));
        List<String> worsening = kind.members().stream()
                .filter(ComponentResult::investigate)
                .map(part -> LikeParts.alone(part).subject(display))
                .toList();
        if (!worsening.isEmpty()) {
            blocks.add(Block.warning(display.say("investigate", display.some(worsening, MOST_VERDICTS))));
        }
        Outlier.among(fleet.stream().toList()).stream()
                .limit(MOST_VERDICTS)
                .map(outlier -> outlier.instruction(display, parts))
                .forEach(outlier -> blocks.add(Block.warning(outlier.lead() + " " + outlier.detail())));
        boolean several = kind.members().size() > 1;
        List<Block> modes = new ModesTable(display, style, kind.members()).withPatterns();
        if (several) {
            blocks.addAll(new MembersTable(display, parts, kind).blocks());
            blocks.addAll(modes);
            blocks.add(Block.heading(display.say("component.example", display.label(first.id()))));
        }
        ComponentNotes notes = new ComponentNotes(display, first);
        blocks.add(Block.paragraph(Display.sentences(
                notes.observed(), notes.restoration(), new AdviceWording(display, parts).origin(first))));
        blocks.addAll(content.inFull() ? everyMethod(first, charts, pictures) : essentials(first, pictures));
        blocks.addAll(several ? List.of() : modes);
        return blocks;
    }

    /** Whether these are, or begin with, the most important of their like parts. */
    private boolean leads(LikeParts some) {
        return parts.kinds().stream()
                .anyMatch(kind -> kind.first().id().equals(some.first().id()));
    }

    /** Of those with the first one's verdict, the member with the most to show. */
    private static ComponentResult example(LikeParts kind) {
        return Collections.max(
                kind.members().stream()
                        .filter(member -> member.proposed().verdict()
                                == kind.first().proposed().verdict())
                        .toList(),
                Comparator.comparingInt(ComponentResult::failures));
    }

    private List<Block> verdicts(LikeParts kind) {
        AdviceWording words = new AdviceWording(display, parts);
        Set<ComponentId> ids = kind.members().stream().map(ComponentResult::id).collect(Collectors.toSet());
        Stream<LikeAdvice> changes = kind.members().size() == 1
                ? kind.members().stream()
                        .filter(part -> part.proposed().verdict() == Verdict.CHANGE)
                        .map(Catalogue::changeOf)
                : parts.changes().stream()
                        .filter(advice -> ids.contains(advice.members().get(0)));
        LikeParts unchanged = new LikeParts(
                kind.name(),
                kind.members().stream()
                        .filter(part -> part.proposed().verdict() != Verdict.CHANGE)
                        .toList());
        return Stream.concat(
                        changes.map(advice -> change(words, advice)),
                        unchanged.splitBy(words::standingTrait).stream()
                                .sorted(Comparator.comparingInt(
                                        same -> -same.members().size()))
                                .map(words::standing))
                .limit(MOST_VERDICTS)
                .map(instruction -> Block.verdict(instruction.lead(), instruction.detail()))
                .toList();
    }

    private Instruction change(AdviceWording words, LikeAdvice advice) {
        Instruction instruction = words.change(advice);
        ComponentResult first = parts.get(advice.members().get(0));
        String why = Display.sentences(first.proposed().reason(), words.flatRange(first));
        return new Instruction(
                instruction.lead(),
                Display.sentences(
                        instruction.detail(),
                        advice.members().size() == 1 ? why : display.label(first.id()) + ": " + why));
    }

    private List<Block> essentials(ComponentResult component, List<Titled> pictures) {
        ComponentNotes notes = new ComponentNotes(display, component);
        ComponentTables tables = new ComponentTables(content.job(), display, component);
        List<Block> blocks = new ArrayList<>(
                pictures.size() == IN_A_ROW
                        ? List.of(new Block.Panel(
                                new Abreast(
                                        style,
                                        pictures.stream()
                                                .map(chart -> new Abreast.Part("", chart.title(), chart.picture()))
                                                .toList()),
                                ROW_HEIGHT,
                                ROW_HEIGHT))
                        : rows(pictures));
        SelectedModel life = component.life();
        boolean renews = component.basis().repair() == RepairKind.RENEWAL && !AdviceWording.isManyParts(component);
        String models = Display.sentences(
                life != null && renews ? tables.ownFit(life, notes) : "",
                renews && !component.investigate() ? "" : notes.trend().orElse(""),
                component.policies().runToFailure() == null || AdviceWording.isManyParts(component)
                        ? ""
                        : tables.stakes());
        if (!models.isEmpty()) {
            blocks.add(Block.note(models));
        }
        return blocks;
    }

    private List<Block> everyMethod(ComponentResult component, ComponentCharts charts, List<Titled> pictures) {
        ComponentNotes notes = new ComponentNotes(display, component);
        ComponentTables tables = new ComponentTables(content.job(), display, component);
        // An odd chart out is joined by the next, so that no row is half empty.
        int first = Math.min(2, pictures.size());
        List<Block> blocks = new ArrayList<>(rows(pictures.subList(0, first)));
        blocks.addAll(tables.policies());
        blocks.addAll(tables.worksheet());
        SelectedModel life = component.life();
        if (life != null && component.basis().repair() == RepairKind.RENEWAL) {
            blocks.addAll(tables.candidates(life, display.say("life.title"), notes.life(life), display.unit()));
        }
        blocks.addAll(rows(pictures.subList(first, pictures.size())));
        notes.trend().ifPresent(text -> blocks.add(Block.note(text)));
        blocks.addAll(tables.imperfectRepair());
        SelectedModel repair = component.repair();
        if (repair != null && repair.fits().size() > 1) {
            blocks.addAll(tables.candidates(
                    repair,
                    display.say("repair.title"),
                    display.say(
                            "repair.summary",
                            display.quantities().hours(repair.mean()),
                            display.quantities().hours(repair.median()),
                            display.quantities().hours(repair.b90())),
                    display.say("unit.hours")));
            blocks.addAll(rows(charts.repair()));
        }
        return blocks;
    }

    private static List<Block> rows(List<Titled> charts) {
        return IntStream.iterate(0, i -> i < charts.size(), i -> i + 2)
                .<Block>mapToObj(
                        i -> new Block.Charts(charts.get(i), i + 1 < charts.size() ? charts.get(i + 1) : null, false))
                .toList();
    }
}
