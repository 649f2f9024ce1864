package andal.ingest;

import andal.ingest.draft.FileSketch;
import andal.ingest.draft.Guess;
import andal.plant.JobSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds a log's dates by their values. {@link FileSketch} guesses the other columns too. */
public final class DateColumnGuess {
    private DateColumnGuess() {}

    /** The entries for {@code input.columns}; empty if no column holds dates that its header does not already name. */
    public static Map<String, List<String>> of(JobSettings job, String name, byte[] content) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (Guess guess : FileSketch.of(job, name, content).guesses()) {
            if (guess.meaning().equals("start") || guess.meaning().equals("end")) {
                columns.put(guess.meaning(), guess.titles());
            }
        }
        return columns;
    }
}
