package andal.analysis.result;

/**
 * One of the models that a component's figures are averaged over.
 *
 * @param model such as {@code weibull(2.05 1830.2)}: a family and its parameters, in the order of docs/auditing.md, with a
 *     plus between causes of failure that compete
 */
public record WeightedCurve(double weight, String model) {}
