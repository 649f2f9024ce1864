package andal.analysis.result;

import org.jspecify.annotations.Nullable;

/** A system's expected availability and reliability; null where no member has the figure. */
public record SystemFigures(
        @Nullable Double availability, @Nullable Double reliability) {}
