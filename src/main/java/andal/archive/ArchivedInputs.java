package andal.archive;

import andal.analysis.result.Changes;
import andal.analysis.result.ReportedFigures;
import andal.ingest.LogReader;
import andal.ingest.PlantInput;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.ingest.cell.Conventions;
import andal.job.JobFile;
import andal.job.JobReader;
import andal.plant.JobSettings;
import andal.plant.ReportSettings;
import andal.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An archive's {@code inputs/index.json}: with the files beside it, all that it takes to repeat the run.
 *
 * @param jobFileName the job file's own name, which is the default name of the job
 * @param logs oldest version first
 */
public record ArchivedInputs(
        String jobFileName,
        List<Stored> logs,
        @Nullable Stored register,
        @Nullable Stored rcm,
        List<String> assets,
        @Nullable Changes changes) {
    private static final String FOLDER = "inputs/";
    private static final String INDEX = FOLDER + "index.json";
    private static final String JOB = FOLDER + "job.yml";
    private static final String PREVIOUS = FOLDER + "previous.json";
    private static final String FONTS = "fonts/";
    private static final int LONGEST_NAME = 80;

    /**
     * A version of an input file.
     *
     * @param storedAs relative to {@code inputs}
     * @param name as the report calls it
     */
    public record Stored(String storedAs, String name, Conventions conventions) {}

    /** The files besides the data that shape the PDF, by their names in {@code inputs}. */
    public static Map<String, byte[]> assets(ReportSettings settings, Map<String, byte[]> editedTemplates)
            throws IOException {
        Map<String, byte[]> assets = new TreeMap<>();
        editedTemplates.forEach((name, source) -> assets.put("templates/" + name, source));
        if (settings.logo() != null) {
            assets.put(
                    "logo/" + safe(String.valueOf(settings.logo().getFileName())), Files.readAllBytes(settings.logo()));
        }
        for (int i = 0; i < settings.fonts().size(); i++) {
            Path font = settings.fonts().get(i);
            assets.put(FONTS + (i + 1) + "-" + safe(String.valueOf(font.getFileName())), Files.readAllBytes(font));
        }
        return assets;
    }

    public static void write(
            ArchiveDraft draft,
            JobFile job,
            PlantInput input,
            Map<String, byte[]> assets,
            @Nullable ReportedFigures previous,
            @Nullable Changes changes)
            throws IOException {
        draft.add(JOB, job.content().get());
        List<Stored> logs = new ArrayList<>();
        for (ReadFile log : input.logs()) {
            logs.add(store(
                    draft,
                    String.format(Locale.ROOT, "logs/%03d-", logs.size() + 1),
                    log.source(),
                    log.name(),
                    log.parsed().used()));
        }
        for (Map.Entry<String, byte[]> asset : assets.entrySet()) {
            draft.add(FOLDER + asset.getKey(), asset.getValue());
        }
        if (previous != null) {
            draft.add(PREVIOUS, Json.indented(previous));
        }
        draft.add(
                INDEX,
                Json.indented(new ArchivedInputs(
                        String.valueOf(job.settings().file().getFileName()),
                        logs,
                        storeTable(draft, "register/", input.register()),
                        storeTable(draft, "rcm/", input.rcm()),
                        List.copyOf(assets.keySet()),
                        changes)));
    }

    public static ArchivedInputs read(Path archive) throws IOException {
        return Json.mapper().readValue(Files.readAllBytes(archive.resolve(INDEX)), ArchivedInputs.class);
    }

    /** The settings of the archived run. The paths in them lead nowhere, and are not followed. */
    public JobSettings job(Path archive) throws IOException {
        return JobReader.parse(archive.resolve(FOLDER).resolve(jobFileName), Files.readAllBytes(archive.resolve(JOB)));
    }

    PlantInput input(Path archive, JobSettings job, YearMonth period) throws IOException {
        LogReader reader = new LogReader(job);
        List<ReadFile> files = new ArrayList<>();
        for (Stored log : logs) {
            files.add(reader.read(source(archive, log), log.name(), log.conventions()));
        }
        return PlantInput.of(
                job,
                period,
                files,
                register == null ? null : source(archive, register),
                rcm == null ? null : source(archive, rcm));
    }

    List<Path> fonts(Path archive) throws IOException {
        List<Path> fonts = new ArrayList<>();
        for (String asset : assets) {
            if (asset.startsWith(FONTS)) {
                fonts.add(inside(archive, asset));
            }
        }
        return fonts;
    }

    static @Nullable ReportedFigures previous(Path archive) throws IOException {
        return Files.exists(archive.resolve(PREVIOUS))
                ? Json.mapper().readValue(Files.readAllBytes(archive.resolve(PREVIOUS)), ReportedFigures.class)
                : null;
    }

    private static SourceFile source(Path archive, Stored stored) throws IOException {
        return SourceFile.inMemory(stored.name(), Files.readAllBytes(inside(archive, stored.storedAs())));
    }

    /** An archive under examination may have been tampered with, so its index is not trusted to stay inside it. */
    private static Path inside(Path archive, String name) throws IOException {
        Path file = archive.resolve(FOLDER).resolve(name).toRealPath();
        if (!file.startsWith(archive.toRealPath())) {
            throw new IOException(INDEX + " points outside the archive");
        }
        return file;
    }

    private static @Nullable Stored storeTable(ArchiveDraft draft, String prefix, @Nullable SourceFile table)
            throws IOException {
        return table == null ? null : store(draft, prefix, table, table.fileName(), Conventions.UNKNOWN);
    }

    private static Stored store(
            ArchiveDraft draft, String prefix, SourceFile source, String name, Conventions conventions)
            throws IOException {
        String storedAs = prefix + safe(source.fileName());
        draft.add(FOLDER + storedAs, source);
        return new Stored(storedAs, name, conventions);
    }

    /** Fit for any file system, and for {@code sha256sum}. */
    private static String safe(String fileName) {
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_").replaceAll("^\\.|\\.$", "_");
        return plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    }
}
