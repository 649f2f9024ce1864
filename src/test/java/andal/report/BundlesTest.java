package andal.report;

import static org.assertj.core.api.Assertions.assertThat;

import andal.analysis.existing.ExistingPlan;
import andal.analysis.modes.ModeResult;
import andal.analysis.repair.ImperfectRepair;
import andal.analysis.result.Edition;
import andal.analysis.review.Direction;
import andal.analysis.review.FollowUp;
import andal.analysis.review.JackKnife;
import andal.lifedata.HazardDirection;
import andal.lifedata.NoFit;
import andal.lifedata.TestCaveat;
import andal.planning.PlannedJob;
import andal.planning.Task;
import andal.plant.Estimator;
import andal.plant.Family;
import andal.plant.FindingCode;
import andal.plant.Keyed;
import andal.plant.LifeUnit;
import andal.plant.PolicyKind;
import andal.plant.Quantities;
import andal.plant.Selection;
import andal.report.wording.Indicator;
import andal.testing.Plants;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BundlesTest {
    private static Properties bundle(String topic, String language) throws IOException {
        Properties phrases = new Properties();
        try (Reader in = Files.newBufferedReader(
                Path.of("src/main/resources/andal/text", topic + "_" + language + ".properties"))) {
            phrases.load(in);
        }
        return phrases;
    }

    static List<String> topics() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/andal/text"))) {
            return files.map(file -> file.getFileName().toString().split("_")[0])
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("topics")
    void bothLanguagesHaveEveryPhraseWithTheSamePlaceholders(String topic) throws IOException {
        Properties english = bundle(topic, "en");
        Properties indonesian = bundle(topic, "id");
        assertThat(indonesian.keySet()).isEqualTo(english.keySet());
        Function<String, Set<String>> placeholders = phrase -> Pattern.compile("\\{\\d}")
                .matcher(phrase)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        english.stringPropertyNames()
                .forEach(key -> assertThat(placeholders.apply(indonesian.getProperty(key)))
                        .as(key)
                        .isEqualTo(placeholders.apply(english.getProperty(key))));
    }

    @Test
    void everyPhraseThatTheCodeAsksForExists() throws IOException {
        Set<String> known = new HashSet<>();
        for (String topic : topics()) {
            known.addAll(bundle(topic, "en").stringPropertyNames());
        }
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                assertThat(Pattern.compile("(?:say|counted|reject)\\(\\s*\"([a-z.-]*[a-z])\"\\s*[,)]")
                                .matcher(Files.readString(source))
                                .results()
                                .map(call -> call.group(1)))
                        .as(source.toString())
                        .isSubsetOf(known);
            }
        }
        Map.<String, Keyed[]>of(
                        "finding",
                        FindingCode.values(),
                        "family",
                        Family.values(),
                        "no-fit",
                        NoFit.values(),
                        "hazard",
                        HazardDirection.values(),
                        "task",
                        Task.values(),
                        "cause",
                        Edition.Reason.values(),
                        "policy",
                        PolicyKind.values(),
                        "selection",
                        Selection.values(),
                        "estimator",
                        Estimator.values(),
                        "job",
                        PlannedJob.Kind.values())
                .forEach((group, values) -> assertThat(Arrays.stream(values).map(value -> group + "." + value.key()))
                        .isSubsetOf(known));
        Map.<String, Keyed[]>of(
                        "source", ExistingPlan.Source.values(),
                        "status", FollowUp.Status.values(),
                        "direction", Direction.values(),
                        "quadrant", JackKnife.Quadrant.values(),
                        "pattern", ModeResult.Pattern.values(),
                        "restores", ImperfectRepair.Effect.values(),
                        "caveat", TestCaveat.values(),
                        "meaning", Indicator.values(),
                        "unit", LifeUnit.values(),
                        "axis.time", LifeUnit.values())
                .forEach((group, values) -> assertThat(Arrays.stream(values).map(value -> group + "." + value.key()))
                        .isSubsetOf(known));
    }

    @ParameterizedTest
    @CsvSource({
        "0.959, 0.967, 95.9%",
        "0.99849, 0.99851, 99.849%",
        "0.96, 0.96, 96.0%",
        "0.98121, 0.98134, 98.12%",
        "0.99961, 0.99961, 99.96%",
        "0.999996, 0.999996, >99.99%",
        "0.00001, 0.5, <0.1%"
    })
    void aShareHasThreeDigitsUnlessMoreAreNeeded(double share, double other, String shown) {
        assertThat(new Display(Plants.job("")).percent(share, other)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en | 7341000 | IDR 7.34 million",
                "id | 7341000 | IDR 7,34 juta",
                "id | 620400 | IDR 620.000",
                "en | 999999 | IDR 1 million",
                "id | 2.5e15 | IDR 2.500 triliun"
            })
    void moneyIsWrittenInTheReadersOwnWay(String language, double amount, String shown) {
        assertThat(Quantities.of(Plants.job("currency: IDR\nlanguage: " + language))
                        .money(amount))
                .isEqualTo(shown);
    }
}
