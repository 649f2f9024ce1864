package andal.borrowing;

import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import java.util.List;

/**
 * The curves that a part may have.
 *
 * @param curves their weights sum to one
 * @param chanceAlike that it shares the curve of the others of its kind; zero for the only one
 */
public record PlausibleCurves(List<Weighted<LifeDistribution>> curves, double chanceAlike) {}
