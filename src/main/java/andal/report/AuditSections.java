package andal.report;

import andal.plant.Finding;
import andal.plant.InputFile;
import andal.plant.RepairKind;
import andal.plant.RowCounts;
import andal.report.pdf.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For the auditor: what was wrong with the data, and how and from what the figures were made. */
record AuditSections(ReportContent content, Display display) {
    private static final int MOST_OF_A_KIND = 15;
    private static final int MOST_FILES = 40;
    private static final int MOST_SETTINGS = 70;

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

    List<Block> method() {
        List<Block> blocks = new ArrayList<>(List.of(Block.section(display.say("section.method"))));
        boolean minimal = content.result().components().stream()
                .anyMatch(component -> component.basis().repair() == RepairKind.MINIMAL);
        Stream.of("lives", "fit", "policies", minimal ? "minimal" : "", "proposal", "assumptions")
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
        blocks.addAll(new GridBuilder<>(display, List.copyOf(content.settings().entrySet()))
                .limit(MOST_SETTINGS)
                .title(display.say("settings.title"))
                .words(display.say("head.setting"), Map.Entry::getKey)
                .words(display.say("head.value"), setting -> Display.brief(setting.getValue()))
                .build());
        return blocks;
    }

    private Function<InputFile, String> rows(Function<RowCounts, Long> count) {
        return file -> display.count(file.rows() == null ? null : count.apply(file.rows()));
    }
}
