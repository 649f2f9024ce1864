package andal.report.wording;

import andal.report.Display;
import andal.report.pdf.Block;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How sparing a draft of a page is with its room.
 *
 * @param display shortens names to match
 * @param level 0 for the fullest draft
 */
public record Economy(Display display, int level) {
    private static final List<Integer> LONGEST_NAME = List.of(200, 130, 60, 40, 28, 18);
    private static final List<Double> SHARE_OF_ROWS = List.of(1.0, 0.8, 0.65, 0.5, 0.33, 0.15);

    /** From the fullest to the most sparing. */
    public static List<Economy> all(Display display) {
        return IntStream.range(0, LONGEST_NAME.size())
                .mapToObj(level -> new Economy(display.withNamesUpTo(LONGEST_NAME.get(level)), level))
                .toList();
    }

    /** A page with a draft for each. */
    public static Block page(Display display, Function<Economy, List<Block>> draft) {
        return new Block.Page(all(display).stream()
                .<Supplier<List<Block>>>map(economy -> () -> draft.apply(economy))
                .toList());
    }

    /** How many rows a table gets that would like so many. */
    public int rows(int wanted) {
        return (int) Math.ceil(wanted * SHARE_OF_ROWS.get(level));
    }

    public <T> List<T> first(List<T> items, int wanted) {
        return items.subList(0, Math.min(items.size(), rows(wanted)));
    }
}
