package andal.lifedata;

/** A point of a curve. */
public record Point(double x, double y) {}
