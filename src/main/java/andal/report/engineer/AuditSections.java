package andal.report.engineer;

import andal.plant.Finding;
import andal.plant.InputFile;
import andal.plant.RepairKind;
import andal.plant.RowCounts;
import andal.report.Display;
import andal.report.ReportContent;
import andal.report.pdf.Block;
import andal.report.wording.GridBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For the auditor: what was wrong with the data, and how and from what the figures were made. */
record AuditSections(ReportContent content, Display display) {
    private static final int MOST_OF_A_KIND = 15;
    private static final int MOST_FILES = 40;
    private static final int MOST_SETTINGS = 50;
    private static final Pattern NESTED_KEY = Pattern.compile("(?:([a-z]+)\\.)?((?!defaults$)[a-z-]+)");

    List<Block> dataQuality() {
        RowCounts rows = content.result().rows();
        List<Finding> findings = content.result().findings();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section(display.say("section.quality")),
                Block.paragraph(display.say(
                                "quality.rows",
                                display.count(rows.read()),
                                display.count(rows.used()),
                                display.count(rows.duplicate()),
                                display.count(rows.ignored()),
                                display.count(rows.rejected()))
                        + (findings.isEmpty() ? " " + display.say("quality.clean") : ""))));
        blocks.addAll(loggedWork());
        findings.stream()
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.toList()))
                .forEach((code, ofKind) -> blocks.addAll(new GridBuilder<>(display, ofKind)
                        .limit(MOST_OF_A_KIND)
                        .title(display.word("finding", code) + " (" + code.key() + "): " + display.count(ofKind.size()))
                        .words(display.say("head.file"), finding -> Objects.requireNonNullElse(finding.file(), ""))
                        .figures(
                                display.say("head.row"),
                                finding -> finding.row() == null
                                        ? ""
                                        : finding.row().toString())
                        .words(display.say("head.finding"), Finding::message)
                        .build()));
        return blocks;
    }

    /** To be held against the totals of the system that the log came from. */
    private List<Block> loggedWork() {
        return new GridBuilder<>(display, content.result().totals().loggedWork())
                .title(display.say("work.title"))
                .introduction(display.say("work.introduction"))
                .words(display.say("head.type"), work -> display.word("type", work.type()))
                .figures(display.say("head.stops"), work -> display.count(work.events()))
                .figures(display.say("axis.hours"), work -> display.decimals(work.hours(), 1))
                .figures(
                        display.inMoney("head.money", display.magnitude(Stream.empty())),
                        work -> display.decimals(work.cost(), 2))
                .build();
    }

    List<Block> method() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(Block.Kind.SECTION, "", display.say("section.method"), "", Block.Room.COMPONENT)));
        boolean minimal = content.result().components().stream()
                .anyMatch(component -> component.basis().repair() == RepairKind.MINIMAL);
        Stream.of(
                        "lives",
                        "fit",
                        "policies",
                        minimal ? "minimal" : "",
                        "proposal",
                        content.result().totals().forecast() == null ? "" : "forecast",
                        "assumptions")
                .filter(topic -> !topic.isEmpty())
                .forEach(topic -> blocks.add(Block.paragraph(display.say(
                        "method." + topic,
                        display.quantities().percent(content.job().analysis().minChanceOfSaving()),
                        content.job().analysis().minFailures()))));
        blocks.add(Block.paragraph(
                display.say("method.provenance", content.edition().programVersion())));
        blocks.addAll(new GridBuilder<>(display, content.files())
                .limit(MOST_FILES)
                .title(display.say("files.title"))
                .words(display.say("head.file"), InputFile::name)
                .figures(display.say("head.read"), rows(RowCounts::read))
                .figures(display.say("head.used"), rows(RowCounts::used))
                .figures("SHA-256", InputFile::sha256)
                .build());
        blocks.addAll(new GridBuilder<>(display, settingsBySection())
                .limit(MOST_SETTINGS)
                .title(display.say("settings.title"))
                .words(display.say("head.setting"), Map.Entry::getKey)
                .words(display.say("head.value"), Map.Entry::getValue)
                .build());
        return blocks;
    }

    /** "analysis.significance" and its neighbours share one row. */
    private List<Map.Entry<String, String>> settingsBySection() {
        Map<String, String> rows = new LinkedHashMap<>();
        content.settings().forEach((key, value) -> {
            Matcher nested = NESTED_KEY.matcher(key);
            if (nested.matches()) {
                rows.merge(
                        Objects.requireNonNullElse(nested.group(1), display.say("settings.job")),
                        nested.group(2) + ": " + Display.brief(value),
                        (earlier, later) -> earlier + " · " + later);
            } else {
                rows.put(key, Display.brief(value));
            }
        });
        return List.copyOf(rows.entrySet());
    }

    private Function<InputFile, String> rows(Function<RowCounts, Long> count) {
        return file -> display.count(file.rows() == null ? null : count.apply(file.rows()));
    }
}
