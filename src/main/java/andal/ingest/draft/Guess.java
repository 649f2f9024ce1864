package andal.ingest.draft;

import java.util.List;

/**
 * A column proposed for a meaning.
 *
 * @param meaning as {@code input.columns} spells it
 * @param titles empty to say that the column which bears the name is none
 * @param sure whether it is likely enough to stand in the job until the user says otherwise
 */
public record Guess(String meaning, List<String> titles, boolean sure, List<String> examples) {}
