package andal.mail;

import andal.report.Display;
import andal.report.PageOne;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** A report's mail: page one as plain text and as HTML. */
record Letter(Display display, PageOne page, List<String> closing) {
    static final String CHART_ID = "chart@andal";

    private static final String EXISTING = "color:#B36200;";
    private static final String PROPOSED = "color:#0B4F8A;font-weight:bold;";
    private static final String QUIET = "color:#5F6B76;font-size:13px;";
    private static final String CELL = "padding:6px 4px;border-bottom:1px solid #DDE2E6;";
    private static final String FIGURE = CELL + "text-align:right;";

    /** The picture that the HTML shows under {@link #CHART_ID}, as a PNG; null where page one has no chart. */
    byte @Nullable [] chart() {
        return null;
    }

    String subject() {
        return page.title() + ": " + page.subtitle();
    }

    String plainText() {
        List<String> parts =
                new ArrayList<>(List.of(page.title() + "\n" + page.subtitle(), page.note(), page.headline()));
        parts.add(page.figures().stream()
                .map(figure -> figure.label() + ": " + display.say("existing") + " " + figure.existing() + "; "
                        + display.say("proposed") + " " + figure.proposed() + " (" + figure.difference() + ")")
                .collect(Collectors.joining("\n")));
        parts.add(page.basis());
        parts.addAll(page.warnings());
        for (int i = 0; i < page.actions().size(); i++) {
            parts.add((i + 1) + ". " + page.actions().get(i).lead() + " "
                    + page.actions().get(i).detail());
        }
        parts.add(page.otherActions());
        parts.addAll(page.news());
        parts.addAll(closing);
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
    }

    String html() {
        StringBuilder html = new StringBuilder(
                "<!DOCTYPE html><html><head><meta name=\"viewport\" content=\"width=device-width\"></head>"
                        + "<body style=\"font-family:Arial,sans-serif;font-size:15px;line-height:1.4;color:#1F2933;max-width:640px\">");
        html.append(element("h1", "font-size:22px;margin-bottom:0", page.title()))
                .append(element("p", QUIET + "margin-top:2px", page.subtitle()))
                .append(element("p", QUIET, page.note()))
                .append(element("p", "font-size:18px", page.headline()));
        if (!page.figures().isEmpty()) {
            html.append("<table style=\"border-collapse:collapse;width:100%\">")
                    .append(row(
                            "th",
                            new PageOne.Comparison(
                                    display.say("expected"),
                                    display.say("existing"),
                                    display.say("proposed"),
                                    display.say("difference"))));
            page.figures().forEach(figure -> html.append(row("td", figure)));
            html.append("</table>");
        }
        html.append(element("p", QUIET, page.basis()));
        page.warnings()
                .forEach(warning -> html.append(
                        element("p", "border-left:3px solid #A61B1B;background:#F3F5F7;padding:8px", warning)));
        if (!page.actions().isEmpty()) {
            html.append(element("h2", "font-size:17px", display.say("actions.title")))
                    .append("<ol style=\"padding-left:20px\">");
            page.actions()
                    .forEach(action -> html.append("<li style=\"margin-bottom:10px\">")
                            .append(element("strong", "", action.lead()))
                            .append("<br>")
                            .append(escape(action.detail()))
                            .append("</li>"));
            html.append("</ol>").append(element("p", QUIET, page.otherActions()));
        }
        html.append(element("h2", "font-size:17px", display.say("news.title")));
        page.news().forEach(news -> html.append(element("p", "", news)));
        closing.forEach(line -> html.append(element("p", QUIET + "overflow-wrap:anywhere", line)));
        return html.append("</body></html>").toString();
    }

    private static String row(String cell, PageOne.Comparison figure) {
        return "<tr>" + element(cell, CELL + "text-align:left", figure.label())
                + element(cell, FIGURE + EXISTING, figure.existing())
                + element(cell, FIGURE + PROPOSED, figure.proposed()) + element(cell, FIGURE, figure.difference())
                + "</tr>";
    }

    private static String element(String tag, String style, String text) {
        return text.isEmpty() ? "" : "<" + tag + " style=\"" + style + "\">" + escape(text) + "</" + tag + ">";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text).replace("&apos;", "&#39;");
    }
}
