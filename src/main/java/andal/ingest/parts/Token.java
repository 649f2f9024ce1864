package andal.ingest.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A run of letters or of digits in a text, in lower case.
 *
 * @param gap what stands between it and the token before
 */
record Token(String text, Gap gap) {
    private static final String PAUSES = ",;:()[]~!?+&@|=>*–—\n";

    /** From the weakest to the strongest. */
    enum Gap {
        NONE,
        SPACE,
        /** Ends either a sentence or an abbreviation. */
        DOT,
        PAUSE
    }

    static List<Token> split(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        List<Token> tokens = new ArrayList<>();
        Gap gap = Gap.SPACE;
        int at = 0;
        while (at < lower.length()) {
            int end = endOfToken(lower, at);
            if (end > at) {
                tokens.add(new Token(lower.substring(at, end).replace('&', '/'), gap));
                gap = Gap.NONE;
                at = end;
            } else {
                Gap here = gapAt(lower, at++);
                gap = here.compareTo(gap) > 0 ? here : gap;
            }
        }
        return tokens;
    }

    boolean isNumeric() {
        return Character.isDigit(text.charAt(0));
    }

    private static int endOfToken(String text, int from) {
        char first = text.charAt(from);
        if (first == '#' || (first > 0x2E80 && Character.isIdeographic(first))) {
            return from + 1;
        }
        if (Character.isDigit(first)) {
            return endOfNumber(text, from);
        }
        int end = from;
        while (isLetter(text, end)) {
            end++;
        }
        boolean initials = end == from + 1
                && (text.startsWith("/", end) || text.startsWith("&", end))
                && isLetter(text, end + 1)
                && !isLetter(text, end + 2);
        return initials ? end + 2 : end;
    }

    /** Takes in a decimal, a fraction, a date or a time whole, so that no piece of it is read as a position. */
    private static int endOfNumber(String text, int from) {
        int end = from;
        while (isDigit(text, end) || (isDigit(text, end + 1) && ".,/:-".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private static Gap gapAt(String text, int at) {
        char mark = text.charAt(at);
        if (mark == '.') {
            return Gap.DOT;
        }
        boolean dash = mark == '-' && (text.startsWith(" ", at + 1) || text.startsWith(" ", at - 1));
        boolean either = mark == '/' && isLetter(text, at - 2) && isLetter(text, at - 1);
        return dash || either || PAUSES.indexOf(mark) >= 0 ? Gap.PAUSE : Gap.SPACE;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && Character.isDigit(text.charAt(at));
    }

    private static boolean isLetter(String text, int at) {
        if (at < 0 || at >= text.length()) {
            return false;
        }
        char letter = text.charAt(at);
        if (letter < 128) {
            return letter >= 'a' && letter <= 'z';
        }
        return (Character.isAlphabetic(letter) || Character.getType(letter) == Character.NON_SPACING_MARK)
                && !Character.isIdeographic(letter);
    }
}
