package andal.analysis.history;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The failures that began in a calendar month. Downtime is null where the log gives none. */
public record MonthlyActivity(
        YearMonth month, int failures, @Nullable Double downtimeHours) {}
