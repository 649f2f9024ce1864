package andal.analysis.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a dated component stands when the period ends. Times are operating time in the job's unit.
 *
 * @param runningFrom the end of observation, or of a stop that was still going on then
 * @param age since its last renewal
 * @param sincePlannedJob null where none is logged
 * @param sinceSeen since its last inspection or renewal
 * @param operatingShare the operating time that passes in one unit of calendar time; for distance or cycles, in one hour
 */
public record Service(
        Instant runningFrom, double age, @Nullable Double sincePlannedJob, double sinceSeen, double operatingShare) {}
