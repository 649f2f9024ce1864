package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.testing.Plants;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameReviewTest {
    /** A single row decides, so every row must count for its own name, whether that comes first or last. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17})
    void theNameWithOneRowLessIsTakenForTheTypo(int rows) {
        assertThat(doubt(rows + 1, rows)).startsWith("\"Bearng\" looks like \"Bearing\"");
        assertThat(doubt(rows, rows + 1)).startsWith("\"Bearing\" looks like \"Bearng\"");
    }

    private static String doubt(int bearings, int bearngs) {
        StringBuilder log = new StringBuilder("machine,component,start\n");
        for (int i = 0; i < bearings + bearngs; i++) {
            log.append("Pump,")
                    .append(i < bearings ? "Bearing," : "Bearng,")
                    .append(LocalDate.of(2024, 12, 30).minusWeeks(i))
                    .append('\n');
        }
        return Plants.read("observation: {end: 2024-12-31}\n", "log.csv", log.toString()).findings().stream()
                .filter(finding -> finding.code() == FindingCode.SIMILAR_NAME)
                .map(Finding::message)
                .findFirst()
                .orElseThrow();
    }
}
