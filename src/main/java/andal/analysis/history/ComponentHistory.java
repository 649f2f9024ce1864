package andal.analysis.history;

import andal.lifedata.Sample;
import andal.plant.ComponentId;
import andal.plant.ComponentSetting;
import andal.plant.ComponentSettings;
import andal.plant.Life;
import andal.plant.TableKind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one component before any model is fitted.
 *
 * @param settings in force: the defaults, overridden by the register, overridden by the job's list
 * @param lives oldest first; for an ages table, the gaps between the ages
 * @param orderKnown false where the table's order cannot be the order in time, so no trend can be read from it
 * @param repairHours the positive repair times of its failures
 * @param service null for a component without dates, without a renewal, without a known pace, or retired
 * @param likeName what its like parts share, to be compared by {@code Names.key}: the {@code fleet} setting, else the
 *     rule's part without its position, else its own name
 * @param mixed whether it is a machine's "other", or a whole machine that is plainly many parts; neither can be replaced
 * @param leadIn null without dates, and where its age at the opening of the log is known
 * @param operatingYear the operating time in a year, in the job's unit; null for distance or cycles at an unknown pace
 * @param timeline null for a component without dates
 * @param retired by the end of the period; its lives are evidence, but it needs no advice and costs nothing next year
 */
public record ComponentHistory(
        ComponentId id,
        TableKind kind,
        ComponentSettings settings,
        List<Life> lives,
        boolean orderKnown,
        List<Double> repairHours,
        Observed observed,
        @Nullable Service service,
        String likeName,
        boolean mixed,
        @Nullable LeadIn leadIn,
        @Nullable Double operatingYear,
        @Nullable Timeline timeline,
        boolean retired) {

    /** One part without a timeline, and without a pace of its own. */
    public ComponentHistory(
            ComponentId id,
            TableKind kind,
            ComponentSettings settings,
            List<Life> lives,
            boolean orderKnown,
            List<Double> repairHours,
            Observed observed,
            @Nullable Service service) {
        this(
                id,
                kind,
                settings,
                lives,
                orderKnown,
                repairHours,
                observed,
                service,
                Objects.requireNonNullElse(settings.text(ComponentSetting.FLEET), id.component()),
                false,
                null,
                null,
                null,
                false);
    }

    public int failures() {
        int failures = 0;
        for (Life life : lives) {
            failures += life.failed() ? 1 : 0;
        }
        return failures;
    }

    public Sample repairSample() {
        return Sample.complete(
                repairHours.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
