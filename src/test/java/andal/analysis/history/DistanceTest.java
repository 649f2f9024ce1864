package andal.analysis.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.plant.Finding;
import andal.plant.FindingCode;
import andal.testing.Plants;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Lives by the meter, worked by hand. Rows give their day of December 2024, and observation ends after the 30th. */
class DistanceTest {
    private static PlantHistory read(String settings, String... rows) {
        return Plants.read(
                (settings.contains("time-unit") ? "" : "time-unit: km\n") + "observation: {end: 2024-12-30}\n"
                        + settings,
                "log.csv",
                Arrays.stream(rows)
                        .map(row -> "2024-12-" + row)
                        .collect(Collectors.joining("\n", "date,machine,component,meter\n", "\n")));
    }

    private static List<Long> lives(PlantHistory plant, int component) {
        return plant.components().get(component).lives().stream()
                .map(life -> Math.round(life.duration()))
                .toList();
    }

    @Test
    void eachMachineGoesOnAtItsOwnPace() {
        PlantHistory plant = read("", "01,Bus,Tyre,50000", "11,Bus,Tyre,52000", "01,Van,Tyre,1000", "21,Van,Tyre,2000");
        assertThat(List.of(lives(plant, 0), lives(plant, 1)))
                .containsExactly(List.of(2000L, 4000L), List.of(1000L, 500L));
        assertThat(plant.components().get(0).operatingYear()).isCloseTo(73_000, within(1e-6));
        assertThat(plant.components().get(1).operatingYear()).isCloseTo(18_250, within(1e-6));
        assertThat(Objects.requireNonNull(plant.components().get(0).service()).operatingShare())
                .isCloseTo(200.0 / 24, within(1e-9));
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void aMissingReadingComesFromTheMachinesOtherRows() {
        PlantHistory plant = read("", "01,Bus,Brake,1000", "06,Bus,Tyre,", "11,Bus,Brake,3000", "21,Bus,Tyre,4000");
        assertThat(lives(plant, 1)).containsExactly(2000L, 1500L);
        assertThat(plant.components().get(1).leadIn()).isEqualTo(new LeadIn(1000, true, null));
    }

    @Test
    void aSlipIsLeftOutAndANewMeterIsBridged() {
        PlantHistory slip = read("", "01,Bus,Tyre,1000", "06,Bus,Tyre,15000", "11,Bus,Tyre,2000", "21,Bus,Tyre,3000");
        assertThat(lives(slip, 0)).containsExactly(500L, 500L, 1000L, 1000L);
        assertThat(slip.findings()).extracting(Finding::row).containsExactly(3);
        PlantHistory renewed = read("", "01,Bus,Tyre,9000", "06,Bus,Tyre,9500", "11,Bus,Tyre,20", "21,Bus,Tyre,1020");
        assertThat(lives(renewed, 0)).containsExactly(500L, 500L, 1000L, 1000L);
        assertThat(renewed.findings()).extracting(Finding::code).containsExactly(FindingCode.METER_BACKWARDS);
    }

    @Test
    void diesWithCountersOfTheirOwnAreMeasuredApart() {
        PlantHistory plant = read(
                "time-unit: cycles",
                "01,Press,A,90000",
                "02,Press,B,100",
                "11,Press,A,91000",
                "12,Press,B,300",
                "21,Press,A,92000",
                "22,Press,B,500");
        assertThat(List.of(lives(plant, 0), lives(plant, 1)))
                .containsExactly(List.of(1000L, 1000L, 1000L), List.of(200L, 200L, 180L));
        assertThat(plant.findings()).isEmpty();
    }

    @Test
    void withoutReadingsTheYearlyUseMustBeGiven() {
        String[] rows = {"01,Bus,Tyre,", "11,Bus,Tyre,"};
        PlantHistory unknown = read("", rows);
        assertThat(unknown.components().get(0).lives()).isEmpty();
        assertThat(unknown.components().get(0).operatingYear()).isNull();
        assertThat(unknown.findings()).singleElement().asString().contains("use-per-year");
        PlantHistory stated = read("defaults: {use-per-year: 36500}", rows);
        assertThat(lives(stated, 0)).containsExactly(1000L, 2000L);
        assertThat(stated.findings()).isEmpty();
    }

    @Test
    void anHourMeterSetsThePaceOfTheRunningLifeToo() {
        assertThat(lives(read("time-unit: hours", "01,Truck,Hose,100", "11,Truck,Hose,180"), 0))
                .containsExactly(80L, 160L);
    }
}
