package andal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import andal.analysis.result.ComponentResult;
import andal.store.Json;
import andal.testing.Plants;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From an invented table to the fields of {@code results.json}. Expected values are from R, as in the tests of each part. */
class LivesByTheMeterTest {
    private static final String COSTS = "time-unit: km\ndefaults: {preventive-cost: 1, failure-cost: 10";
    private static final String OLD_PARTS = """
            machine,component,life (km),status,entry,mode
            Bus,Hub,700,failure,450,Worn
            Bus,Hub,310,failure,,Worn
            Bus,Hub,455,failure,0,Worn
            Bus,Hub,520,failure,200,Worn
            Bus,Hub,610,failure,0,Worn
            Bus,Hub,745,failure,0,Worn
            Bus,Hub,830,failure,600,Worn
            Bus,Hub,905,failure,300,Worn
            Bus,Hub,980,failure,850,Worn
            Bus,Hub,1100,failure,0,Worn
            Bus,Hub,1240,failure,700,Worn
            Bus,Hub,1500,failure,1000,Worn
            Bus,Hub,400,suspension,0,
            Bus,Hub,650,suspension,500,
            Bus,Hub,900,suspension,0,
            Bus,Hub,1300,suspension,900,
            """;

    @Test
    void entriesReachTheComponentsFitAndItsModes() {
        JsonNode result = analyse(COSTS + "}", OLD_PARTS);
        assertThat(result.at("/life/fits/weibull/parameters/shape").asDouble())
                .isCloseTo(2.263797768, withinPercentage(1e-4));
        assertThat(result.at("/life/fits/weibull/testCaveat").asString()).isEqualTo("late-entry");
        assertThat(result.at("/modes/0/life/fits/weibull/parameters/scale").asDouble())
                .isCloseTo(877.6615883, withinPercentage(1e-4));
    }

    @Test
    void theIntervalNeedsNoPaceButAYearlyCostDoes() {
        JsonNode unknown = analyse(COSTS + "}", OLD_PARTS);
        JsonNode known = analyse(COSTS + ", use-per-year: 5000}", OLD_PARTS);
        assertThat(unknown.at("/proposed/interval").asDouble()).isBetween(200.0, 500.0);
        assertThat(unknown.at("/existing/yearlyCost").isNull()).isTrue();
        assertThat(known.at("/existing/yearlyCost").asDouble())
                .isCloseTo(5000 * unknown.at("/existing/costRate").asDouble(), withinPercentage(1e-6));
    }

    @Test
    void anAgesTableSaysHowMuchARepairRestores() {
        StringBuilder table = new StringBuilder("machine,component,age,status\n");
        int age = 0;
        for (int gap :
                new int[] {1245, 412, 541, 366, 75, 73, 568, 3, 18, 30, 20, 99, 38, 722, 102, 35, 66, 191, 177, 241}) {
            age += gap;
            table.append("Bus,Engine,").append(age).append(",failure\n");
        }
        JsonNode result = analyse(COSTS + "}", table.toString());
        assertThat(result.at("/imperfectRepair/kijima1/q").asDouble()).isCloseTo(0.7512814027, withinPercentage(1e-2));
        assertThat(result.at("/imperfectRepair/kijima2/bounds/q/lower").asDouble())
                .isCloseTo(0.8868011692, withinPercentage(1e-2));
        assertThat(result.at("/basis/repair").asString()).isEqualTo("minimal");
    }

    private static JsonNode analyse(String yaml, String table) {
        ComponentResult result = Plants.analyse(Plants.job(yaml), Plants.read(yaml, "table.csv", table))
                .components()
                .get(0);
        return Json.mapper().valueToTree(result);
    }
}
