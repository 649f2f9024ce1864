package andal.ingest.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a header such as "Downtime (hh.mm)" says that its durations are written. */
public enum DurationPicture {
    UNSTATED,
    HOURS_POINT_MINUTES,
    MINUTES_COLON_SECONDS;

    private static final Pattern HOURS_FIRST = Pattern.compile("(?i)\\b(hh?|jj|jam)[.,](mm|menit)\\b");
    private static final Pattern MINUTES_FIRST = Pattern.compile("(?i)(?<![:\\w])(mm?|min|menit):(ss|sec|detik)\\b");
    private static final Pattern POINTED = Pattern.compile("(\\d+)[.,](\\d\\d?)");
    private static final Pattern TWO_FIELDS = Pattern.compile("(\\d+):([0-5]\\d)");

    public static DurationPicture of(String title) {
        if (HOURS_FIRST.matcher(title).find()) {
            return HOURS_POINT_MINUTES;
        }
        return MINUTES_FIRST.matcher(title).find() ? MINUTES_COLON_SECONDS : UNSTATED;
    }

    /** The cell in a form that needs no header to be understood. */
    public String spelledOut(String text) {
        if (this == UNSTATED) {
            return text;
        }
        Matcher match = (this == HOURS_POINT_MINUTES ? POINTED : TWO_FIELDS).matcher(text);
        if (!match.matches()) {
            return text;
        }
        // A spreadsheet drops the last zero of 1.30.
        return this == HOURS_POINT_MINUTES
                ? match.group(1) + ":" + (match.group(2) + "0").substring(0, 2)
                : match.group(1) + " min " + match.group(2) + " s";
    }
}
