package andal.ingest;

import andal.ingest.doubt.SourceDoubts;
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.plant.Phrasebook;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settles what no single file can. */
final class WholeLog {
    private WholeLog() {}

    /** The same versions in the same order, with their costs in one currency and any doubts added to their remarks. */
    static List<ReadFile> settle(JobSettings job, List<ReadFile> versions) {
        Phrasebook words = Phrasebook.of("reading", job.language());
        Map<String, ParsedFile> newest = new LinkedHashMap<>();
        versions.forEach(version -> newest.put(version.name(), version.parsed()));
        SourceDoubts sources = new SourceDoubts(job);
        newest.values().forEach(file -> sources.see(file.events(), file.used().entry()));
        List<Finding> doubts = sources.findings(words);
        OneCurrency currency = new OneCurrency(job, versions, newest.values(), words);
        // Every version carries a doubt about them all, since a period may draw on any of them.
        return versions.stream()
                .map(version -> new ReadFile(
                        version.source(),
                        version.name(),
                        currency.settle(version.parsed()).withRemarks(doubts)))
                .toList();
    }
}
