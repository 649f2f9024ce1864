package andal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PhrasebookTest {
    /** Java's own DecimalFormat is the reference. */
    @Property(seed = "18", tries = 500)
    void numbersAreGroupedAsTheLanguageDoes(
            @ForAll Language language,
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
            @ForAll @IntRange(min = -5, max = 8) int power) {
        double value = BigDecimal.valueOf(digits, -power).doubleValue();
        DecimalFormat reference =
                new DecimalFormat("#,##0.##########", DecimalFormatSymbols.getInstance(language.locale()));
        assertThat(Phrasebook.of("units", language).number(value))
                .isEqualTo(reference.format(new BigDecimal(value).round(new MathContext(3))));
    }
}
