package andal.archive.compare;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** How far two numbers may lie apart and still be the same number, worked out on two processors. */
record Rounding(double relative, double absolute) {
    /** Processors and Java versions differ in the last digit of a logarithm, and an optimum's flat bottom magnifies that. */
    static final Rounding FIGURES = new Rounding(1e-6, 1e-12);
    /** A PDF's coordinates are rounded to hundredths of a point. */
    static final Rounding POINTS = new Rounding(0, 0.011);

    private static final int LONGEST_NUMBER = 40;

    static Optional<String> firstDifferentLine(byte[] archived, byte[] repeated) {
        int at = FIGURES.firstDifference(archived, repeated);
        return at < 0
                ? Optional.empty()
                : Optional.of("on line "
                        + (IntStream.range(0, at)
                                        .filter(i -> archived[i] == '\n')
                                        .count()
                                + 1));
    }

    boolean agree(double archived, double repeated) {
        return Math.abs(archived - repeated) <= Math.max(relative * Math.abs(repeated), absolute);
    }

    /** Where in the first of two texts they part, other than by the rounding of a decimal; negative if nowhere. */
    int firstDifference(byte[] archived, byte[] repeated) {
        int one = 0;
        int other = 0;
        while (true) {
            int same = Arrays.mismatch(archived, one, archived.length, repeated, other, repeated.length);
            if (same < 0) {
                return -1;
            }
            int lead = same;
            while (lead > 0 && isInNumber(archived[one + lead - 1])) {
                lead--;
            }
            String was = number(archived, one + lead);
            String is = number(repeated, other + lead);
            if (was.equals(is) || !agree(was, is)) {
                return one + same;
            }
            one += lead + was.length();
            other += lead + is.length();
        }
    }

    /** Two whole numbers are counts, dates or ids, which no rounding changes. */
    boolean agree(String archived, String repeated) {
        try {
            return (archived + repeated).contains(".")
                    && agree(Double.parseDouble(archived), Double.parseDouble(repeated));
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    private static String number(byte[] text, int start) {
        int end = start;
        while (end < text.length && end - start < LONGEST_NUMBER && isInNumber(text[end])) {
            end++;
        }
        return new String(text, start, end - start, StandardCharsets.US_ASCII);
    }

    private static boolean isInNumber(byte character) {
        return (character >= '0' && character <= '9') || character == '.' || character == '-' || character == 'E';
    }
}
