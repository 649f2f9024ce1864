package andal.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.FindingCode;
import andal.testing.Plants;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Invented logs of five years, with failures on days drawn at random. */
class MissingMonthsTest {
    private static final int DAYS = 1827;

    private static boolean warns(int seed, int rowsAMonth, IntPredicate kept) {
        String log = new Random(seed)
                .ints(60L * rowsAMonth, 0, DAYS)
                .filter(kept)
                .mapToObj(day -> LocalDate.of(2020, 1, 1).plusDays(day) + ",Press\n")
                .collect(Collectors.joining("", "date,machine\n", ""));
        return Plants.read("observation: {end: 2024-12-31}\ninput: {files: x}", "log.csv", log).findings().stream()
                .anyMatch(finding -> finding.code() == FindingCode.MISSING_MONTH);
    }

    /** At five rows a month, a month is empty with the chance 0.7%, and some month of sixty in one log of three. */
    @Test
    void aSoundLogSeldomSeemsToLackAMonth() {
        assertThat(IntStream.range(0, 100).filter(seed -> warns(seed, 5, day -> true)))
                .hasSizeLessThan(8);
    }

    @Test
    void aMonthCutFromABusyLogIsNamed() {
        assertThat(warns(1, 10, day -> day < 366 || day >= 397)).isTrue();
    }
}
