package andal.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measures, wraps and draws text, each character in the first font that has it. */
public record Lettering(List<Font> fonts) {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private record Run(Font font, String text) {}

    public static Lettering of(List<Font> fonts, float size) {
        return new Lettering(fonts.stream().map(font -> font.deriveFont(size)).toList());
    }

    public double width(String text) {
        return runs(text).stream().mapToDouble(Lettering::width).sum();
    }

    /** Breaks at spaces, and inside a word only where that alone is too long. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (width(rest) > room) {
            int fits = rest.offsetByCodePoints(0, 1);
            while (fits < rest.length() && width(rest.substring(0, rest.offsetByCodePoints(fits, 1))) <= room) {
                fits = rest.offsetByCodePoints(fits, 1);
            }
            int space = rest.lastIndexOf(' ', fits);
            int end = space > 0 ? space : fits;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    /** Shortens a text in its middle, since like names mostly differ at their end. */
    String clip(String text, double room) {
        int[] characters = text.codePoints().toArray();
        String clipped = text;
        for (int kept = Math.min(characters.length - 1, (int) room); kept > 0 && width(clipped) > room; kept--) {
            int tail = kept / 3;
            clipped = new String(characters, 0, kept - tail) + "…"
                    + new String(characters, characters.length - tail, tail);
        }
        return clipped;
    }

    void draw(Graphics2D graphics, String text, double x, double baseline, Color color) {
        graphics.setColor(color);
        double at = x;
        for (Run run : runs(text)) {
            graphics.setFont(run.font());
            graphics.drawString(run.text(), (float) at, (float) baseline);
            at += width(run);
        }
    }

    private static double width(Run run) {
        return run.font().getStringBounds(run.text(), EXACT).getWidth();
    }

    private List<Run> runs(String text) {
        if (fonts.get(0).canDisplayUpTo(text) < 0) {
            return List.of(new Run(fonts.get(0), text));
        }
        List<Run> runs = new ArrayList<>();
        text.codePoints().forEach(given -> {
            Optional<Font> having = fonts.stream()
                    .filter(candidate -> candidate.canDisplay(given))
                    .findFirst();
            Font font = having.orElse(fonts.get(0));
            // PDF/A forbids a missing glyph.
            int character = having.isPresent() ? given : '□';
            boolean continues =
                    !runs.isEmpty() && runs.get(runs.size() - 1).font().equals(font);
            runs.add(new Run(
                    font, (continues ? runs.remove(runs.size() - 1).text() : "") + Character.toString(character)));
        });
        return runs;
    }
}
