package andal.archive;

import andal.analysis.PlantAnalysis;
import andal.analysis.history.PlantHistory;
import andal.analysis.result.Edition;
import andal.analysis.result.PlantResult;
import andal.analysis.result.ReportedFigures;
import andal.archive.compare.Differences;
import andal.ingest.PlantInput;
import andal.job.SettingsInForce;
import andal.plant.JobSettings;
import andal.plant.Program;
import andal.report.MissingGlyphs;
import andal.report.PdfReport;
import andal.report.ReportContent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Repeats an archive's run from its own inputs. It never runs the archive's templates, which are code. */
final class Recomputation {
    private final Archive archive;
    private final Manifest manifest;
    private final List<String> differences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Another version's results may not have been repeated, with no difference to blame the archive for. */
    record Outcome(List<String> differences, List<String> notes, boolean repeated) {}

    /** What the run makes when it is repeated. */
    private record Repeat(
            ArchivedInputs inputs,
            Fingerprint fingerprint,
            ReportContent content,
            Map<String, ArchiveDraft.Content> outputs) {
        byte[] file(String name) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Objects.requireNonNull(outputs.get(name)).writeTo(out);
            return out.toByteArray();
        }
    }

    private Recomputation(Archive archive) {
        this.archive = archive;
        this.manifest = archive.manifest();
    }

    static Outcome of(Archive archive, Chain chain) {
        Recomputation audit = new Recomputation(archive);
        boolean repeated = false;
        try {
            if (archive.manifest().programVersion().equals(Program.version())) {
                audit.compareAll(chain);
                repeated = true;
            } else {
                repeated = audit.compareAsRelease();
            }
        } catch (IOException | RuntimeException fault) {
            audit.differences.add("the analysis cannot be repeated: "
                    + Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        }
        return new Outcome(audit.differences, audit.notes, repeated);
    }

    private Repeat repeat() throws IOException {
        ArchivedInputs inputs = ArchivedInputs.of(archive);
        JobSettings job = inputs.job(archive);
        Map<String, String> settings = SettingsInForce.of(job);
        PlantInput input = inputs.input(archive, job);
        PlantHistory plant = PlantHistory.of(job, manifest.period(), input.records());
        ReportedFigures previous = ArchivedInputs.previous(archive);
        PlantAnalysis analysis = new PlantAnalysis(job, plant, previous);
        JobSettings rendered = job.withReport(inputs.report(archive, job.report()));
        PdfReport report = PdfReport.of(rendered.report());
        PlantResult result = analysis.result(MissingGlyphs.in(job, plant, report.typeface()));
        Edition edition = new Edition(
                manifest.revision(),
                manifest.causes(),
                previous == null
                        ? null
                        : ReportedFigures.of(result, manifest.revision()).since(previous),
                manifest.programVersion());
        ReportContent content =
                new ReportContent(rendered, result, edition, plant.files(), settings, analysis.curves());
        return new Repeat(
                inputs,
                Fingerprint.of(input.records(), settings, inputs.assetContents(archive)),
                content,
                Outputs.of(content, analysis, report));
    }

    private void compareAll(Chain chain) throws IOException {
        Repeat repeat = repeat();
        for (String name : repeat.outputs().keySet()) {
            if (!manifest.files().containsKey(name)) {
                differences.add(name + " is missing");
            } else if (name.equals(ArchiveDraft.REPORT) && repeat.inputs().hasTemplates()) {
                notes.add(name + " is not compared, since it was made with edited templates, which are code");
            } else {
                differences.addAll(Differences.inFile(name, archive.read(name), repeat.file(name)));
            }
        }
        Set<String> foreign = new TreeSet<>(manifest.files().keySet());
        foreign.removeAll(repeat.outputs().keySet());
        foreign.removeAll(repeat.inputs().files());
        foreign.forEach(name -> differences.add(name + " is no file that a run writes"));
        ReportContent content = repeat.content();
        compare(
                "the news since the last report",
                repeat.inputs().changes(),
                content.edition().changes());
        compare("the manifest's job", manifest.job(), content.job().name());
        compare("the manifest's list of inputs", manifest.inputs(), content.files());
        compare("the manifest's list of settings", manifest.settings(), content.settings());
        compare("the manifest's fingerprint", manifest.fingerprint(), repeat.fingerprint());
        compareWithEarlier(chain);
    }

    /** The figures that it started from are an input, and can be checked only where the archive that they came from is at hand. */
    private void compareWithEarlier(Chain chain) throws IOException {
        List<Archive> line = new ArrayList<>();
        Archive first = archive;
        for (Optional<Archive> link = chain.before(first); link.isPresent(); link = chain.before(first)) {
            first = link.get();
            line.add(first);
        }
        if (first.manifest().previous() != null) {
            return;
        }
        Archive earlier = line.stream()
                .filter(other -> !other.manifest().period().isAfter(manifest.period()))
                .max(Comparator.comparing((Archive other) -> other.manifest().period())
                        .thenComparing(other -> other.manifest().revision()))
                .orElse(null);
        if (earlier != null && !earlier.manifest().programVersion().equals(manifest.programVersion())) {
            return;
        }
        ReportedFigures figures;
        try {
            figures = earlier == null ? null : Ledger.figures(earlier);
        } catch (IOException damaged) {
            notes.add(ArchivedInputs.PREVIOUS + " is not checked, since the report that it came from is damaged");
            return;
        }
        compare(ArchivedInputs.PREVIOUS, ArchivedInputs.previous(archive), figures);
    }

    private void compare(String label, @Nullable Object archived, @Nullable Object repeated) {
        differences.addAll(Differences.inRecord(label, Optional.ofNullable(archived), Optional.ofNullable(repeated)));
    }

    /** Returns whether this version gives the same figures. Where it does not, that is by design and no fault. */
    private boolean compareAsRelease() throws IOException {
        String version = manifest.programVersion();
        Release release = Release.of(version).orElse(null);
        if (release == null) {
            differences.add("it says that Andal " + version + " made it, which Andal " + Program.version()
                    + " does not know. Recompute it with that version");
            return false;
        }
        differences.addAll(release.faults(archive));
        boolean agrees = figuresAgree();
        notes.add(
                agrees
                        ? "Andal " + version + " made it, and this version gives the same results and lives."
                                + " Its other files are laid out differently now, and are not compared"
                        : "Andal " + version + " made it, and Andal " + Program.version()
                                + " works out some results differently by design. Use Andal " + version
                                + " to recompute it");
        return agrees;
    }

    private boolean figuresAgree() throws IOException {
        try {
            Repeat repeat = repeat();
            return Differences.isPartOf(archive.read(ArchiveDraft.RESULTS), repeat.file(ArchiveDraft.RESULTS))
                    && Differences.inFile(
                                    ArchiveDraft.LIVES,
                                    archive.read(ArchiveDraft.LIVES),
                                    repeat.file(ArchiveDraft.LIVES))
                            .isEmpty();
        } catch (RuntimeException refusedToday) {
            return false;
        }
    }
}
