package andal.analysis.result;

import andal.plant.Keyed;
import org.jspecify.annotations.Nullable;

/**
 * Whose data stand behind a component's existing and proposed figures.
 *
 * @param likeName the name that it shares with its like parts
 * @param components itself and the like parts that it draws on
 * @param failures at a known age, of all those components; the next counts their lives that a planned job ended
 * @param chanceAlike that it follows the same curve as its like parts; null where it has none to draw on
 * @param otherComponents how many more of the plant's components told which curves are usual
 * @param horizon the age beyond which no curve is trusted, where most parts outlive all that the log has seen; else null
 * @param modelRejected whether its model's own test rejects it, which caps the chance of saving
 * @param text all this in one sentence, in the job's language
 */
public record Evidence(
        Source source,
        String likeName,
        int components,
        int failures,
        int plannedJobs,
        @Nullable Double chanceAlike,
        int otherComponents,
        @Nullable Double horizon,
        boolean modelRejected,
        String text) {
    /** Where the curves come from. */
    public enum Source implements Keyed {
        /** Those that its own record allows. */
        OWN,
        /** Those that its own record and its like parts' allow. */
        LIKE_PARTS,
        /** Those of its failure modes, combined. */
        MODES,
        /** The selected fit alone, as where a setting pins it. */
        SELECTED_FIT
    }
}
