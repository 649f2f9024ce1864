package andal.mail;

import andal.report.Display;
import andal.report.PageOne;
import andal.report.chart.ChartStyle;
import andal.report.front.Glance;
import andal.report.pdf.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report's mail: page one as plain text and as HTML. */
record Letter(Display display, PageOne page, List<String> closing) {
    static final String CHART_ID = "chart@andal";

    private static final int CHART_WIDTH = 240;
    private static final int CHART_HEIGHT = 130;
    private static final int PIXELS_TO_A_POINT = 4;

    String subject() {
        return page.title() + ": " + page.subtitle();
    }

    /** The picture that the HTML shows under {@link #CHART_ID}, as a PNG; null where page one has no chart. */
    byte @Nullable [] chart() {
        Glance.Drawing chart = page.glance().chart();
        return chart == null
                ? null
                : chart.picture()
                        .apply(new ChartStyle(
                                LetterHtml.EXISTING, LetterHtml.PROPOSED, new Typeface(List.of()).fonts()))
                        .png(CHART_WIDTH, CHART_HEIGHT, PIXELS_TO_A_POINT);
    }

    String html() {
        return new LetterHtml(display, page).write(closing);
    }

    String plainText() {
        Glance glance = page.glance();
        PageOne.Comparison columns = glance.columns();
        List<String> parts =
                new ArrayList<>(List.of(page.title() + "\n" + page.subtitle(), page.note(), page.headline()));
        parts.addAll(page.warnings());
        parts.add(lines(
                glance.caption(),
                glance.indicators().stream()
                        .map(tile -> tile.label() + ": " + tile.value()
                                + (tile.against().isEmpty() ? "" : " (" + tile.against() + ")"))));
        parts.add(lines(
                columns.label(),
                page.figures().stream()
                        .map(figure -> figure.label() + ": " + columns.existing() + " " + figure.existing() + "; "
                                + columns.proposed() + " " + figure.proposed() + " (" + figure.difference() + ")")));
        parts.add(page.basis());
        for (int i = 0; i < page.actions().size(); i++) {
            parts.add((i + 1) + ". "
                    + Display.sentences(
                            page.actions().get(i).lead(), page.actions().get(i).detail()));
        }
        parts.add(page.otherActions());
        glance.worst().stream()
                .findFirst()
                .ifPresent(worst -> parts.add(lines(
                        worst.heading() + ". " + worst.caption(),
                        worst.bars().stream()
                                .limit(LetterHtml.MOST_BARS)
                                .map(bar -> bar.name() + ": " + bar.value()))));
        Optional.ofNullable(glance.chart()).ifPresent(chart -> parts.add(chart.caption()));
        parts.addAll(page.news());
        parts.addAll(closing);
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String lines(String heading, Stream<String> items) {
        String body = items.map(item -> "\n- " + item).collect(Collectors.joining());
        return body.isEmpty() ? "" : heading + body;
    }
}
