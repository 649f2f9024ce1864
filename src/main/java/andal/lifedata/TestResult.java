package andal.lifedata;

/** A test's statistic, and the chance of one as extreme if the model is true. */
public record TestResult(double statistic, double pValue) {}
