package andal.job;

import andal.plant.ReportSettings;

/** The section that says how the report looks. */
final class ReportSection {
    private ReportSection() {}

    static ReportSettings read(Section report) {
        report.allowing("detail", "detail-components", "paper", "logo", "templates", "fonts", "note");
        return new ReportSettings(
                report.find("detail-components")
                        .map(value -> value.whole(0, 10_000))
                        .orElse(25),
                report.find("paper")
                        .map(value -> value.choice(ReportSettings.Paper.class))
                        .orElse(ReportSettings.Paper.A4),
                report.find("logo").map(Value::path).orElse(null),
                report.find("templates").map(Value::path).orElse(null),
                report.list("fonts").stream().map(Value::path).toList(),
                report.find("note").map(Value::text).orElse(null),
                report.find("detail")
                        .map(value -> value.choice(ReportSettings.Detail.class))
                        .orElse(ReportSettings.Detail.BRIEF));
    }

    static void list(ReportSettings report, SettingsInForce list) {
        list.add("report.detail", report.detail())
                .add("report.detail-components", report.detailComponents())
                .add("report.paper", report.paper())
                .add("report.logo", report.logo())
                .add("report.fonts", report.fonts())
                .add("report.note", report.note());
    }
}
