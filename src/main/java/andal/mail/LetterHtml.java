package andal.mail;

import andal.report.Display;
import andal.report.PageOne;
import andal.report.chart.ChartStyle;
import andal.report.chart.Sparkline;
import andal.report.chart.Tiles;
import andal.report.front.Glance;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Page one in one column that fits a phone. Mail programs drop style sheets, so it is tables with inline styles. */
record LetterHtml(Display display, PageOne page) {
    static final Color EXISTING = new Color(0xB36200);
    static final Color PROPOSED = new Color(0x0B4F8A);
    static final int MOST_BARS = 5;

    private static final int MOST_TILES = 6;
    private static final int SPARK_HEIGHT = 22;
    private static final String QUIET = "color:#5F6B76;font-size:13px;";
    private static final String HEADING = "font-size:17px;margin:22px 0 4px";
    private static final String TABLE = "<table role=\"presentation\" style=\"width:100%;table-layout:fixed;";
    private static final String CELL =
            "padding:2px 0 6px 4px;border-bottom:1px solid #DDE2E6;text-align:right;font-size:14px;";

    String write(List<String> closing) {
        Glance glance = page.glance();
        StringBuilder html = new StringBuilder("<!DOCTYPE html><html lang=\"" + display.say("language")
                + "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"></head>"
                + "<body style=\"margin:0;background:#FFFFFF\"><div style=\"font-family:Arial,sans-serif;font-size:15px;line-height:1.4;"
                + "color:#1F2933;max-width:600px;padding:12px;overflow-wrap:anywhere;word-break:break-word\">");
        html.append(element("h1", "font-size:22px;line-height:1.2;margin:0", page.title()))
                .append(element("p", QUIET + "margin:2px 0", page.subtitle()))
                .append(element("p", QUIET + "margin:2px 0", page.note()))
                .append(element("p", "font-size:18px;margin:14px 0", page.headline()));
        page.warnings()
                .forEach(warning -> html.append(element(
                        "p",
                        "border-left:3px solid #A61B1B;background:#FBF1F1;padding:8px;margin:6px 0;font-size:14px",
                        warning)));
        html.append(tiles(glance))
                .append(figures())
                .append(element("p", QUIET, page.basis()))
                .append(actions());
        Optional.ofNullable(glance.chart())
                .ifPresent(chart -> html.append(element("h2", HEADING, chart.heading()))
                        .append(element("p", QUIET + "margin:0 0 6px", chart.caption()))
                        .append("<img src=\"cid:" + Letter.CHART_ID
                                + "\" width=\"480\" style=\"width:100%;max-width:480px;height:auto\" alt=\"")
                        .append(escape(chart.heading()))
                        .append("\">"));
        glance.worst().stream().findFirst().ifPresent(worst -> html.append(ranking(worst)));
        html.append(element("h2", HEADING, display.say("news.title")));
        page.news().forEach(news -> html.append(element("p", "margin:4px 0 12px", news)));
        closing.forEach(line -> html.append(element("p", QUIET, line)));
        return html.append("</div></body></html>").toString();
    }

    private static String tiles(Glance glance) {
        List<Tiles.Tile> tiles = glance.indicators().stream().limit(MOST_TILES).toList();
        if (tiles.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder(
                element("p", QUIET + "margin:12px 0 2px", glance.caption()) + TABLE + "border-collapse:collapse\">");
        for (int i = 0; i < tiles.size(); i += 2) {
            html.append("<tr>");
            tiles.subList(i, Math.min(tiles.size(), i + 2)).forEach(tile -> html.append(tile(tile)));
            html.append("</tr>");
        }
        return html.append("</table>").toString();
    }

    private static String tile(Tiles.Tile tile) {
        Color ink = tile.alarming() ? ChartStyle.ALERT : ChartStyle.INK;
        List<@Nullable Double> heights = new Sparkline(tile.series(), tile.fromZero(), ink).heights();
        StringBuilder spark = new StringBuilder(TABLE + "border-collapse:collapse;margin-top:4px\"><tr>");
        for (int i = 0; i < heights.size(); i++) {
            Double share = heights.get(i);
            long pixels = share == null ? 0 : Math.max(1, Math.round(share * SPARK_HEIGHT));
            long mark = tile.fromZero() || share == null ? pixels : 3;
            spark.append("<td style=\"padding:0 1px;vertical-align:bottom;height:" + (SPARK_HEIGHT + 3)
                            + "px\"><div style=\"border-top:")
                    .append(mark)
                    .append("px solid ")
                    .append(hex(i == heights.size() - 1 ? ink : ChartStyle.FAINT))
                    .append(";height:")
                    .append(mark == pixels ? 0 : pixels)
                    .append("px\"></div></td>");
        }
        return "<td style=\"background:#F3F5F7;border:3px solid #FFFFFF;padding:8px;vertical-align:top\">"
                + element("div", "font-size:13px", tile.label())
                + element("div", "font-size:22px;line-height:1.2;font-weight:bold;color:" + hex(ink), tile.value())
                + element("div", QUIET, tile.against())
                + spark + "</tr></table></td>";
    }

    /** Each figure's name has a line of its own, since four columns do not fit a phone. */
    private String figures() {
        if (page.figures().isEmpty()) {
            return "";
        }
        PageOne.Comparison columns = page.glance().columns();
        StringBuilder html = new StringBuilder(element("h2", HEADING, columns.label()))
                .append("<table style=\"width:100%;table-layout:fixed;border-collapse:collapse\">")
                .append(row("th", columns));
        page.figures()
                .forEach(figure -> html.append(
                                "<tr><th colspan=\"3\" style=\"text-align:left;font-weight:normal;padding:6px 0 0\">")
                        .append(escape(figure.label()))
                        .append("</th></tr>")
                        .append(row("td", figure)));
        return html.append("</table>").toString();
    }

    private static String row(String cell, PageOne.Comparison figure) {
        return "<tr>" + element(cell, CELL + "color:" + hex(EXISTING), figure.existing())
                + element(cell, CELL + "font-weight:bold;color:" + hex(PROPOSED), figure.proposed())
                + element(cell, CELL, figure.difference()) + "</tr>";
    }

    private String actions() {
        StringBuilder html = new StringBuilder();
        if (!page.actions().isEmpty()) {
            html.append(element("h2", HEADING, display.say("actions.title")))
                    .append("<ol style=\"padding-left:22px;margin:0\">");
            page.actions()
                    .forEach(action -> html.append("<li style=\"margin-bottom:10px\">")
                            .append(element("strong", "", action.lead()))
                            .append(element("div", "font-size:14px", action.detail()))
                            .append("</li>"));
            html.append("</ol>");
        }
        return html.append(element("p", "margin:4px 0;font-size:14px", page.otherActions()))
                .toString();
    }

    private static String ranking(Glance.Ranking worst) {
        StringBuilder html = new StringBuilder(
                element("h2", HEADING, worst.heading()) + element("p", QUIET + "margin:0", worst.caption()));
        double longest = worst.bars().get(0).length();
        worst.bars().stream()
                .limit(MOST_BARS)
                .forEach(bar -> html.append("<div style=\"margin-top:8px;font-size:14px\">")
                        .append(element("strong", "", bar.name()))
                        .append(escape(" " + bar.value() + " "))
                        .append(element("span", QUIET, bar.remark()))
                        .append("</div><div style=\"border-top:7px solid ")
                        .append(hex(bar.marked() ? ChartStyle.ALERT : ChartStyle.FAINT))
                        .append(";width:")
                        .append(Math.round(100 * bar.length() / longest))
                        .append("%\"></div>"));
        return html.toString();
    }

    private static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06X", color.getRGB() & 0xFFFFFF);
    }

    private static String element(String tag, String style, String text) {
        return text.isEmpty() ? "" : "<" + tag + " style=\"" + style + "\">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text).replace("&apos;", "&#39;");
    }
}
