package andal.planning;

import java.util.List;

/**
 * What the department works to.
 *
 * @param failureModes the highest risk first
 * @param jobs overdue first, then by date, then those without dates
 */
public record Plan(
        Pareto pareto,
        List<ModeAssessment> failureModes,
        List<StopGroup> stopGroups,
        List<PlannedJob> jobs,
        List<Stock> stocks) {}
