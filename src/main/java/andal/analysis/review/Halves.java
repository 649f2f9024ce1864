package andal.analysis.review;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The months that say whether things are getting better: the latest twelve and those before, or the halves of a shorter log. None lies before a month without data. */
final class Halves {
    private static final int FEWEST = 3;

    final int[] earlier;
    final int[] recent;

    Halves(LogMonths months) {
        int first = months.wholeEnd();
        while (first > months.wholeEnd() - 2 * LogMonths.YEAR && months.whole(first - 1)) {
            first--;
        }
        int[] whole = IntStream.range(first, months.wholeEnd()).toArray();
        int half = whole.length / 2 < FEWEST ? 0 : whole.length / 2;
        earlier = Arrays.copyOfRange(whole, whole.length - 2 * half, whole.length - half);
        recent = Arrays.copyOfRange(whole, whole.length - half, whole.length);
    }

    /** Of a number of failures in each month. */
    Direction direction(IntToDoubleFunction failures) {
        double[] before = Arrays.stream(earlier).mapToDouble(failures).toArray();
        double[] after = Arrays.stream(recent).mapToDouble(failures).toArray();
        return Comparison.between(
                before,
                after,
                Arrays.stream(before).sum() + Arrays.stream(after).sum());
    }
}
