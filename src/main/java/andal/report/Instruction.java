package andal.report;

/** What to do about a component, and what that is worth or why. */
public record Instruction(String lead, String detail) {}
