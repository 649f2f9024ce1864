package andal.report.wording;

import andal.report.Display;
import andal.report.chart.Scale;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;

/**
 * Months along a chart's foot, with one of them always labelled.
 *
 * @param skipped how many months are left out after the one that follows the labelled one
 */
public record MonthAxis(YearMonth first, YearMonth last, YearMonth labelled, int skipped) {
    public MonthAxis(YearMonth first, YearMonth last, YearMonth labelled) {
        this(first, last, labelled, 0);
    }

    public double position(YearMonth month) {
        return first.until(month, ChronoUnit.MONTHS) - (month.isAfter(labelled) ? skipped : 0);
    }

    public Scale scale(Display display) {
        int end = (int) position(last);
        int step = end > 15 ? 6 : end > 5 ? 3 : 1;
        Map<Double, String> ticks = new TreeMap<>();
        for (int i = (int) position(labelled) % step; i <= end; i += step) {
            ticks.put((double) i, display.monthOfYear(first.plusMonths(i > position(labelled) ? i + skipped : i)));
        }
        return new Scale("", -0.7, end + 0.7, false, ticks);
    }
}
