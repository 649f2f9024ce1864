package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.analysis.history.PlantHistory;
import andal.plant.BadInputException;
import andal.plant.Finding;
import andal.testing.Command;
import andal.testing.Logs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented logs that release 1.0.0 misread. The right totals are sums of their rows, in the form of {@link Logs#totals}. */
class FaultyLogsTest {
    private static final Path LOGS = Path.of("src/test/resources/faulty-logs").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bad-downtime-cell-drops-stop | 1: 12 24 0, 0 0 0
        bare-zero-time-refused | 1: 8 16 0, 0 0 0
        cancelled-variants-counted | 1: 4 8 0, 0 0 0
        date-in-three-columns | 1: 8 16 0, 0 0 0
        epoch-start-refused | 1: 8 16 0, 0 0 0
        iso-duration-refused | 1: 8 14 0, 0 0 0
        minutes-down-header | 1: 8 8 0, 0 0 0
        planned-cost-booked-as-failure | 1: 6 0 600, 6 0 30000
        same-day-orders-dropped | 1: 6 0 6000, 0 0 0
        same-day-stops-dropped | 1: 4 10 0, 0 0 0
        sap-completion-time-joined | 1: 10 15 0, 0 0 0
        sheet-per-machine-merged | 2: 8 16 0, 0 0 0
        subtotals-block-init | 2: 8 16 0, 0 0 0
        unknown-unit-read-as-hours | 1: 8 8 0, 0 0 0
        """)
    void itsJobReadsItRight(String log, String totals) throws IOException {
        PlantHistory plant = Logs.read(LOGS.resolve(log).resolve("job.yml"));
        assertThat(Logs.totals(plant)).isEqualTo(totals);
        assertThat(plant.rows().rejected() + plant.rows().duplicate()).isZero();
    }

    /** Each row has the line that init offers and the user takes up, if there is one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        backslash-quote-refused | | 1: 10 20 0, 0 0 0
        blank-means-same-as-above | | 2: 8 16 0, 0 0 0
        date-in-three-columns | | 1: 8 16 0, 0 0 0
        failures-and-jobs-in-two-files | | 2: 4 0 0, 8 0 0
        future-open-orders | | 1: 10 0 10000, 0 0 0
        minutes-down-header | | 1: 8 8 0, 0 0 0
        minutes-read-as-hours | # duration-unit: minutes>duration-unit: minutes | 1: 18 73.5 0, 0 0 0
        mixed-currencies-summed | # exchange-rates: {USD: RATE}>exchange-rates: {USD: 15000} | 1: 8 16 12000000, 0 0 0
        no-machine-column-unsaid | | 3: 15 30 0, 0 0 0
        planned-flag-unnoticed | | 1: 4 8 0, 16 32 0
        split-repair-counted-as-failures | # merge-gap: 15 min>merge-gap: 15 min | 1: 4 12 0, 0 0 0
        subtotals-block-init | | 2: 8 16 0, 0 0 0
        target-finish-taken-as-end | | 1: 10 30 0, 0 0 0
        """)
    void initDraftsAJobThatReadsItRight(String log, String edit, String totals) throws IOException {
        String said = init(log);
        if (edit == null) {
            assertThat(said).doesNotContain("A run would stop");
        } else {
            String[] lines = edit.split(">", -1);
            assertThat(said).contains(lines[0]);
            assertThat(Logs.onPageOne(Logs.read(job()))).hasSize(1);
            Files.writeString(job(), Files.readString(job()).replace(lines[0], lines[1]));
        }
        PlantHistory plant = Logs.read(job());
        assertThat(Logs.totals(plant)).isEqualTo(totals);
        assertThat(Logs.onPageOne(plant)).isEmpty();
    }

    @Test
    void openOrdersDoNotStretchTheObservation() throws IOException {
        init("future-open-orders");
        assertThat(job()).content().contains("end: 2024-12-13");
    }

    @Test
    void unknownCodesAreListedAndStayOnPageOneUntilDecided() throws IOException {
        assertThat(init("type-codes-unnoticed")).contains("ZM01: ignore   # rows: 4", "ZM02: ignore   # rows: 16");
        Files.writeString(job(), Files.readString(job()).replace("ZM01: ignore", "ZM01: failure"));
        PlantHistory plant = Logs.read(job());
        assertThat(plant.components().get(0).observed().failureEvents()).isEqualTo(4);
        assertThat(Logs.onPageOne(plant))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("ZM02", "16 rows", "input.types")
                .doesNotContain("ZM01");
        Files.writeString(job(), Files.readString(job()).replace("ZM02: ignore", "ZM02: preventive"));
        assertThat(Logs.onPageOne(Logs.read(job()))).isEmpty();
    }

    @Test
    void twoCurrenciesAreNamedAndNeverAdded() throws IOException {
        PlantHistory plant = Logs.read(LOGS.resolve("mixed-currencies-summed/job.yml"));
        assertThat(Logs.totals(plant)).isEqualTo("1: 8 16 6000000, 0 0 0");
        assertThat(Logs.onPageOne(plant))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("USD 400", "IDR 6,000,000", "4 rows");
    }

    @Test
    void blankNamesStopTheRunWithTheSettingThatReadsThem() {
        assertThatThrownBy(() -> Logs.read(LOGS.resolve("blank-means-same-as-above/job.yml")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("input.fill-down: [machine, component]");
    }

    private Path job() {
        return folder.resolve("job.yml");
    }

    private String init(String log) throws IOException {
        try (Stream<Path> files = Files.list(LOGS.resolve(log))) {
            return Command.run(Stream.concat(
                                    Stream.of("init", folder, "--from"),
                                    files.filter(file -> !file.endsWith("job.yml"))
                                            .sorted())
                            .toArray())
                    .succeeded()
                    .out();
        }
    }
}
