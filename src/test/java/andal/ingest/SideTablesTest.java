package andal.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import andal.ingest.cell.Conventions;
import andal.plant.BadInputException;
import andal.plant.ComponentEntry;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.FailureMode;
import andal.plant.JobSettings;
import andal.plant.PolicyKind;
import andal.plant.SourceRow;
import andal.testing.Plants;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SideTablesTest {
    private static final JobSettings JOB = Plants.job("");
    private static final String RCM =
            "machine,component,function,failure mode,cause,effect,severity,occurrence,detection,evident,safety,outage,detectable\n";

    private static SourceFile file(String content) {
        return SourceFile.inMemory("table.csv", content.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void theRegisterIsReadLikeAnyOtherTable() {
        List<ComponentEntry> entries = RegisterReader.read(
                JOB,
                file(
                        "Register~Mesin;Komponen;Failure cost;Preventive hours (min);min_reliability;Installed;Existing policy;Owner~A;x;Rp 1.250.000;90;90%;13/01/2020;Run to failure;me~A;y;;;;;;"),
                Conventions.UNKNOWN);
        assertThat(entries)
                .singleElement()
                .extracting(entry -> entry.settings().values())
                .isEqualTo(Map.of(
                        ComponentSetting.FAILURE_COST,
                        1_250_000.0,
                        ComponentSetting.PREVENTIVE_HOURS,
                        1.5,
                        ComponentSetting.MIN_RELIABILITY,
                        0.9,
                        ComponentSetting.INSTALLED,
                        LocalDate.of(2020, 1, 13),
                        ComponentSetting.EXISTING_POLICY,
                        PolicyKind.RUN_TO_FAILURE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "machine,failure-cots~A,1 | Did you mean \"failure-cost\"",
                "machine,failure-cost~A,lots | row 2: failure-cost must be a number",
                "machine,policy~A,weekly | one of age, block",
                "a,b~1,2 | no header"
            })
    void aMistakeInTheRegisterStopsTheRun(String register, String message) {
        assertThatThrownBy(() -> RegisterReader.read(JOB, file(register), Conventions.UNKNOWN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theRegistersHeadersMayScaleCostsAndPictureHours() {
        String register = "machine;Failure cost (Rp juta);Preventive hours (hh.mm)~A;2,5;1.45";
        assertThat(RegisterReader.read(JOB, file(register), Conventions.UNKNOWN)
                        .get(0)
                        .settings()
                        .values())
                .isEqualTo(Map.of(ComponentSetting.FAILURE_COST, 2_500_000.0, ComponentSetting.PREVENTIVE_HOURS, 1.75));
    }

    @Test
    void failureModesMayLeaveTheOccurrenceBlank() {
        assertThat(FailureModeReader.read(JOB, file(RCM + "A,x,Seal,Leaks,Wear,Spill,7,,3,ya,tidak,Y,no"), id -> id))
                .containsExactly(new FailureMode(
                        new ComponentId("A", "x"),
                        "Seal",
                        "Leaks",
                        "Wear",
                        "Spill",
                        7,
                        null,
                        3,
                        true,
                        false,
                        true,
                        false,
                        new SourceRow("table.csv", 2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"11,1,1,yes", "0,1,1,yes", "1,2.5,1,yes", "1,1,,yes", "1,1,1,maybe"})
    void aBadRatingOrAnswerIsAnErrorWithItsRow(String cells) {
        assertThatThrownBy(
                        () -> FailureModeReader.read(JOB, file(RCM + "A,x,,Leaks,,," + cells + ",no,no,no"), id -> id))
                .hasMessageStartingWith("table.csv, row 2: ");
    }
}
