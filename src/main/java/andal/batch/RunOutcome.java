package andal.batch;

import andal.analysis.result.PlantResult;
import andal.report.PageOne;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run that reached the archive ended.
 *
 * @param page null where nothing had changed, so that no revision was made
 * @param mailFailure null unless a delivery failed
 */
public record RunOutcome(
        int revision,
        Path archive,
        @Nullable PageOne page,
        @Nullable PlantResult result,
        List<String> notices,
        List<String> mailed,
        @Nullable String mailFailure) {}
