package andal.policy;

import java.util.OptionalDouble;

/** A rule for replacing a component, as a function of its interval, under one model of how it fails. */
public sealed interface Policy permits AgeReplacement, BlockReplacement, MinimalRepair, FailureLimit {
    /** An interval must beat running to failure by more than rounding can. */
    double MARGIN = 1e-9;

    Frequencies frequencies(double interval);

    /** With no planned job at all. */
    Frequencies runToFailure();

    /** −ln of the chance that a new component has no failure up to an age. */
    double cumulativeHazard(double age);

    double ageAtCumulativeHazard(double hazard);

    /** The interval with the least rate; empty where none beats running to failure. */
    OptionalDouble optimum(Penalties penalties);

    /** The chance of no failure over a time with no planned job. */
    default double unplannedReliability(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    /** The chance of no failure over a time from new: R(T)ⁿ R(t − nT). */
    default double reliability(double interval, double time) {
        double jobs = Math.floor(time / interval);
        double beforeJobs = jobs == 0 ? 0 : jobs * cumulativeHazard(interval);
        return Math.exp(-beforeJobs - cumulativeHazard(Math.max(0, time - jobs * interval)));
    }
}
