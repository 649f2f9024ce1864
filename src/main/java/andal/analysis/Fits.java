package andal.analysis;

import andal.lifedata.Candidates;

/** What the fit step finds for a component. */
public record Fits(Candidates life, Candidates repair) {}
