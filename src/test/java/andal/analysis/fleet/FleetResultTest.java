package andal.analysis.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import andal.lifedata.Point;
import andal.testing.Plants;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On invented tables. */
class FleetResultTest {
    @Test
    void theOneBadMachineStandsOut() {
        StringBuilder table = new StringBuilder("machine,component,age,status\nPress,Die,40,failure\n");
        for (int truck = 1; truck <= 6; truck++) {
            for (int failure = 1; failure <= (truck == 4 ? 12 : 2); failure++) {
                table.append("Truck ")
                        .append(truck)
                        .append(",Clutch,")
                        .append(70 * failure + truck)
                        .append(",failure\n");
            }
            table.append("Truck ").append(truck).append(",Clutch,1000,end\n");
        }
        List<FleetResult> fleets = fleets("", table.toString());
        assertThat(fleets).extracting(FleetResult::name).containsExactly("Clutch");
        assertThat(fleets.get(0).members())
                .hasSize(6)
                .filteredOn(FleetResult.Member::wellAbove)
                .singleElement()
                .satisfies(member -> {
                    assertThat(member.machine()).isEqualTo("Truck 4");
                    assertThat(member.expectedFailures()).isCloseTo(2, within(1e-9));
                    assertThat(member.curve())
                            .startsWith(new Point(0, 0), new Point(74, 0), new Point(74, 1))
                            .endsWith(new Point(1000, 12));
                });
    }

    @Test
    void inAFleetOfEqualsHardlyAnyDoes() {
        SplittableRandom random = new SplittableRandom(4);
        StringBuilder table = new StringBuilder("machine,component,age,status\n");
        for (int unit = 0; unit < 1000; unit++) {
            String name = "M" + unit % 10 + ",Part " + unit / 10 + ",";
            int end = random.nextInt(300, 1000);
            for (double age = 1 + 100 * random.nextExponential(); age < end; age += 100 * random.nextExponential()) {
                table.append(name).append((int) age).append(",failure\n");
            }
            table.append(name).append(end).append(",end\n");
        }
        assertThat(fleets("", table.toString()))
                .hasSize(100)
                .filteredOn(fleet -> fleet.members().stream().anyMatch(FleetResult.Member::wellAbove))
                .hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void aLogsFirstFailureCountsThoughItEndsNoKnownLife() {
        FleetResult fleet = fleets("time-unit: days\nobservation: {start: 2024-01-01, end: 2024-03-31}", """
                        machine,component,type,start
                        Fan 1,Belt,failure,2024-01-11 00:00
                        Fan 2,Belt,failure,2024-02-10 00:00
                        Fan 1,Belt,failure,2024-03-21 00:00
                        """)
                .get(0);
        assertThat(fleet.meanCumulative())
                .map(step -> new Point(step.age(), step.mean()))
                .containsExactly(new Point(10, 0.5), new Point(40, 1), new Point(80, 1.5));
    }

    @Test
    void aVehicleWithoutAnOdometerStaysOutOfTheCurve() {
        FleetResult fleet =
                fleets("time-unit: km\nobservation: {end: 2024-03-31}", """
                        machine,component,type,start,odometer
                        Van 1,Tyre,failure,2024-01-11,1000
                        Van 2,Tyre,failure,2024-01-20,5000
                        Van 3,Tyre,failure,2024-02-01,
                        Van 2,Tyre,failure,2024-03-10,9000
                        Van 1,Tyre,failure,2024-03-21,8000
                        """).get(0);
        assertThat(fleet.members()).extracting(FleetResult.Member::machine).containsExactly("Van 1", "Van 2");
    }

    @Test
    void onlyAVeryLongCurveIsThinnedAndItKeepsItsEnd() {
        String rows = IntStream.rangeClosed(1, 3000)
                .mapToObj(age -> "M" + age % 2 + ",Seal," + age + ",failure\n")
                .collect(Collectors.joining());
        FleetResult fleet = fleets("", "machine,component,age,status\n" + rows + "M1,Seal,3000,end\n")
                .get(0);
        assertThat(fleet.meanCumulative())
                .hasSize(1000)
                .last()
                .satisfies(step -> assertThat(step.mean()).isEqualTo(1500));
    }

    private static List<FleetResult> fleets(String yaml, String table) {
        return FleetResult.of(Plants.job(yaml), Plants.read(yaml, "log.csv", table));
    }
}
