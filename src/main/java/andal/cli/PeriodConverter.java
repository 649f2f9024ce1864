package andal.cli;

import java.time.YearMonth;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --period}. */
final class PeriodConverter implements ITypeConverter<YearMonth> {
    @Override
    public YearMonth convert(String text) {
        if (!text.matches("(19|2[01])\\d\\d-(0[1-9]|1[0-2])")) {
            throw new TypeConversionException("\"" + text + "\" is not a month such as 2024-01");
        }
        return YearMonth.parse(text);
    }
}
