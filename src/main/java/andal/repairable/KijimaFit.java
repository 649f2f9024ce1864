package andal.repairable;

import andal.lifedata.Bounds;
import java.util.Map;

/**
 * A Weibull hazard on a virtual age, fitted by maximum likelihood.
 *
 * @param q the share of the wear that a repair leaves: 0 is as good as new, and 1 as bad as old
 * @param bounds the 95% likelihood-ratio bounds of {@code q}, which lie within 0 and 1
 */
public record KijimaFit(double q, double shape, double scale, double logLikelihood, Map<String, Bounds> bounds) {}
