package andal.ingest.cell;

import andal.plant.Names;

/** A cell's text as a message may show it: short, and on one line. */
public final class Quote {
    private static final int LONGEST = 60;

    private Quote() {}

    public static String of(String text) {
        return Names.tidy(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
    }
}
