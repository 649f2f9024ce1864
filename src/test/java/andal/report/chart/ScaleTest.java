package andal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void aTickThatMissesAnEndByALastDigitLiesOnIt() {
        Scale scale = new Scale("", -4.6, 1.5, false, Map.of());
        assertThat(scale.snapped(Math.nextDown(-4.6))).isEqualTo(-4.6);
        assertThat(scale.snapped(Math.nextUp(1.5))).isEqualTo(1.5);
        assertThat(scale.snapped(0.3)).isEqualTo(0.3);
        assertThat(scale.snapped(1.6)).isEqualTo(1.6);
    }
}
