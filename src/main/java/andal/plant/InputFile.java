package andal.plant;

import org.jspecify.annotations.Nullable;

/**
 * A version of a file that the report draws on.
 *
 * @param rows null for the register and the failure modes, which are no part of the log
 */
public record InputFile(
        String name, String sha256, @Nullable RowCounts rows) {}
