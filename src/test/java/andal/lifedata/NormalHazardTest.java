package andal.lifedata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalHazardTest {
    /** From R's pnorm and dnorm, midway between the grid's points and beyond its ends. */
    @ParameterizedTest
    @CsvSource({
        "-12, 1.7764821120776790e-33, 2.1463837356630605e-32",
        "-7.9921, 6.6329680808344669e-16, 5.3817126325599490e-15",
        "-3.3047, 4.7550359345954356e-04, 1.6968459501402362e-03",
        "-0.0078, 6.8694302969832577e-01, 7.9292556762926214e-01",
        "0.6172, 1.3147129201753736e+00, 1.2279013185029928e+00",
        "4.4453, 1.2336531038661029e+01, 4.6517638044176959e+00",
        "7.9921, 3.4949309109549212e+01, 8.1135813816292259e+00",
        "25, 3.1663940800802027e+02, 2.5039873012057559e+01"
    })
    void itAgreesWithRToThirteenDigits(double z, double cumulative, double rate) {
        assertThat(NormalHazard.cumulative(z)).isCloseTo(cumulative, withinPercentage(1e-11));
        assertThat(NormalHazard.rate(z)).isCloseTo(rate, withinPercentage(1e-11));
    }
}
