package andal.archive;

import andal.analysis.ComponentAnalysis;
import andal.analysis.PlantSummary;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.plant.Checksum;
import andal.plant.JobSettings;
import andal.plant.Program;
import andal.report.CsvFiles;
import andal.report.MissingGlyphs;
import andal.report.pdf.Typeface;
import andal.store.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.JsonNode;

/** Repeats an archive's analysis from its own inputs. It never runs the archive's templates, which are code. */
final class Recomputation {
    /** Processors and Java versions differ in the last digit of a logarithm, and an optimum's flat bottom magnifies that. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_DIFFERENCES = 10;

    private Recomputation() {}

    static List<String> differences(Path archive, Manifest manifest) {
        List<String> differences = new ArrayList<>();
        try {
            ArchivedInputs inputs = ArchivedInputs.read(archive);
            JobSettings job = inputs.job(archive);
            PlantHistory plant = PlantHistory.of(
                    job,
                    manifest.period(),
                    inputs.input(archive, job, manifest.period()).records());
            ComponentAnalysis analysis = new ComponentAnalysis(job, plant);
            PlantResult result = PlantSummary.of(
                    job,
                    plant,
                    plant.components().parallelStream().map(analysis::analyse).toList(),
                    MissingGlyphs.in(job, plant, new Typeface(inputs.fonts(archive))));
            if (!matches(archive, ArchiveDraft.LIVES, out -> CsvFiles.lives(plant, out))) {
                differences.add(ArchiveDraft.LIVES + " differs from the lives that the inputs give");
            }
            if (!matches(archive, ArchiveDraft.FINDINGS, out -> CsvFiles.findings(result, out))) {
                differences.add(ArchiveDraft.FINDINGS + " differs from the findings that the inputs give");
            }
            if (!matches(archive, ArchiveDraft.RESULTS, out -> Json.writeIndented(result, out))) {
                compare(
                        ArchiveDraft.RESULTS + " at ",
                        Json.mapper().readTree(archive.resolve(ArchiveDraft.RESULTS)),
                        Json.mapper().valueToTree(result),
                        differences);
            }
            ReportedFigures previous = ArchivedInputs.previous(archive);
            compare(
                    "the changes since the last report at ",
                    Json.mapper().valueToTree(inputs.changes()),
                    Json.mapper()
                            .valueToTree(
                                    previous == null
                                            ? null
                                            : ReportedFigures.of(result, manifest.revision())
                                                    .since(previous)),
                    differences);
        } catch (IOException | RuntimeException fault) {
            differences.add("the analysis cannot be repeated: "
                    + Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        }
        if (!differences.isEmpty() && !manifest.programVersion().equals(Program.version())) {
            differences.add("it was made by Andal " + manifest.programVersion() + " and this is " + Program.version()
                    + ", which may explain the differences");
        }
        return differences;
    }

    private static boolean matches(Path archive, String name, ArchiveDraft.Content content) throws IOException {
        MessageDigest digest = Checksum.start();
        content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return Checksum.finish(digest).equals(Verifier.checksum(archive.resolve(name)));
    }

    /** Over the archived fields alone, since a later version may add some. */
    private static void compare(String path, JsonNode archived, JsonNode repeated, List<String> differences) {
        if (differences.size() >= MOST_DIFFERENCES) {
            return;
        }
        if (archived.isObject() && repeated.isObject()) {
            archived.properties()
                    .forEach(field -> compare(
                            path + (path.endsWith(" ") ? "" : ".") + field.getKey(),
                            field.getValue(),
                            repeated.path(field.getKey()),
                            differences));
        } else if (archived.isArray() && repeated.isArray() && archived.size() == repeated.size()) {
            for (int i = 0; i < archived.size(); i++) {
                compare(path + "[" + i + "]", archived.get(i), repeated.get(i), differences);
            }
        } else if (!agree(archived, repeated)) {
            differences.add(path + " is " + brief(archived) + ", but the inputs give " + brief(repeated));
        }
    }

    private static boolean agree(JsonNode archived, JsonNode repeated) {
        if (!archived.isNumber() || !repeated.isNumber()) {
            return archived.equals(repeated);
        }
        return Math.abs(archived.doubleValue() - repeated.doubleValue())
                <= TOLERANCE * Math.max(Math.abs(archived.doubleValue()), 1e-6);
    }

    private static String brief(JsonNode node) {
        return node.isContainer() ? node.size() + " entries" : node.toString();
    }
}
