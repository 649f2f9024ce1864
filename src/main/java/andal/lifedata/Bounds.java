package andal.lifedata;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The 95% likelihood-ratio bounds of a parameter. A side that the data leave open is null. */
public record Bounds(@Nullable Double lower, @Nullable Double upper) {
    Bounds map(DoubleUnaryOperator function) {
        return new Bounds(apply(function, lower), apply(function, upper));
    }

    /** For a function that falls, which swaps the sides. */
    Bounds mapFalling(DoubleUnaryOperator function) {
        Double least = apply(function, upper);
        Double greatest = apply(function, lower);
        return new Bounds(least, greatest);
    }

    Bounds spanning(Bounds other) {
        return new Bounds(
                lower == null || other.lower == null ? null : Math.min(lower, other.lower),
                upper == null || other.upper == null ? null : Math.max(upper, other.upper));
    }

    private static @Nullable Double apply(DoubleUnaryOperator function, @Nullable Double side) {
        if (side == null) {
            return null;
        }
        double mapped = function.applyAsDouble(side);
        return Double.isFinite(mapped) ? mapped : null;
    }
}
