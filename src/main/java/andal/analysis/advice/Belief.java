package andal.analysis.advice;

import andal.analysis.result.Evidence.Source;
import andal.lifedata.LifeDistribution;
import andal.lifedata.Weighted;
import andal.repairable.PowerLaw;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weighted models that a component's figures are the average of, and whose data they come from.
 *
 * @param lives empty under minimal repair, as the processes are otherwise
 * @param chanceAlike null where it draws on no like parts
 * @param otherComponents those beyond its support that told which curves are usual
 */
record Belief(
        Source source,
        List<Weighted<LifeDistribution>> lives,
        List<Weighted<PowerLaw>> processes,
        Support support,
        @Nullable Double chanceAlike,
        int otherComponents) {

    static Belief ofLives(Source source, List<Weighted<LifeDistribution>> lives, Support support) {
        return new Belief(source, lives, List.of(), support, null, 0);
    }

    static Belief ofProcesses(Source source, List<Weighted<PowerLaw>> processes, Support support) {
        return new Belief(source, List.of(), processes, support, null, 0);
    }
}
