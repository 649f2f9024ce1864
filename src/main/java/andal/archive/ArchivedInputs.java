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
import andal.plant.Finding;
import andal.plant.JobSettings;
import andal.plant.ReportSettings;
import andal.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An archive's {@code inputs/index.json}: with the files beside it, all that it takes to repeat the run.
 *
 * @param jobFileName the job file's own name, which is the default name of the job
 * @param logs oldest version first
 * @param later versions that the report does not use, but a report of a later month may
 * @param versions all that the database held, oldest first, so that it can be rebuilt; null from release 1.0.0
 * @param changedMonths what differs from the logs of the report before, which this archive need not hold
 */
public record ArchivedInputs(
        String jobFileName,
        List<Stored> logs,
        @Nullable Stored register,
        @Nullable Stored rcm,
        List<String> assets,
        @Nullable Changes changes,
        @Nullable Stored parts,
        @Nullable List<Stored> later,
        @Nullable List<Known> versions,
        @Nullable List<Finding> changedMonths) {
    static final String FOLDER = "inputs/";
    static final String PREVIOUS = FOLDER + "previous.json";

    private static final String INDEX = FOLDER + "index.json";
    private static final String JOB = FOLDER + "job.yml";
    private static final String FONTS = "fonts/";
    private static final String LOGO = "logo/";
    private static final String TEMPLATES = "templates/";
    private static final int LONGEST_NAME = 80;

    /**
     * A version of an input file.
     *
     * @param storedAs relative to {@code inputs}
     * @param name as the report calls it
     * @param path relative to the job file; null from release 1.0.0
     */
    public record Stored(
            String storedAs,
            String name,
            Conventions conventions,
            @Nullable String path) {
        public Stored(String storedAs, String name, Conventions conventions) {
            this(storedAs, name, conventions, null);
        }

        String inArchive() {
            return FOLDER + storedAs;
        }
    }

    /** A version in the database, which the archive need not hold. */
    public record Known(String path, String sha256, Conventions conventions, boolean withdrawn) {}

    /** What a run has read, as it goes into the archive. */
    public record Sources(
            JobFile job, PlantInput input, Map<String, byte[]> assets, List<SourceFile> later, List<Known> versions) {}

    public ArchivedInputs(
            String jobFileName,
            List<Stored> logs,
            @Nullable Stored register,
            @Nullable Stored rcm,
            List<String> assets,
            @Nullable Changes changes) {
        this(jobFileName, logs, register, rcm, assets, changes, null, List.of(), null, List.of());
    }

    /** The files besides the data that shape the PDF, by their names in {@code inputs}. */
    public static Map<String, byte[]> assets(ReportSettings settings, Map<String, byte[]> editedTemplates)
            throws IOException {
        Map<String, byte[]> assets = new TreeMap<>();
        editedTemplates.forEach((name, source) -> assets.put(TEMPLATES + name, source));
        if (settings.logo() != null) {
            assets.put(LOGO + safe(String.valueOf(settings.logo().getFileName())), Files.readAllBytes(settings.logo()));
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
        write(draft, new Sources(job, input, assets, List.of(), List.of()), previous, changes);
    }

    public static void write(
            ArchiveDraft draft, Sources sources, @Nullable ReportedFigures previous, @Nullable Changes changes)
            throws IOException {
        JobSettings job = sources.job().settings();
        PlantInput input = sources.input();
        draft.add(JOB, sources.job().content().get());
        Map<String, String> newest = new HashMap<>();
        input.logs().forEach(log -> newest.put(log.name(), log.source().sha256()));
        List<Stored> logs = new ArrayList<>();
        for (ReadFile log : input.logs()) {
            Stored stored = stored(
                    numbered("logs", logs),
                    log.source(),
                    log.name(),
                    log.parsed().used());
            if (job.archive().pack() && !log.source().sha256().equals(newest.get(log.name()))) {
                draft.addOldInput(stored.inArchive(), log.source());
            } else {
                draft.addInput(stored.inArchive(), log.source());
            }
            logs.add(stored);
        }
        List<Stored> later = new ArrayList<>();
        for (SourceFile log : sources.later()) {
            later.add(store(draft, stored(numbered("later", later), log, log.fileName(), log.settled()), log));
        }
        for (Map.Entry<String, byte[]> asset : sources.assets().entrySet()) {
            draft.addInput(FOLDER + asset.getKey(), SourceFile.inMemory(asset.getKey(), asset.getValue()));
        }
        if (previous != null) {
            draft.add(PREVIOUS, Json.indented(previous));
        }
        draft.add(
                INDEX,
                Json.indented(new ArchivedInputs(
                        String.valueOf(job.file().getFileName()),
                        logs,
                        storeTable(draft, "register/", input.register()),
                        storeTable(draft, "rcm/", input.rcm()),
                        List.copyOf(sources.assets().keySet()),
                        changes,
                        storeTable(draft, "parts/", input.parts()),
                        later,
                        sources.versions().isEmpty() ? null : sources.versions(),
                        input.changedMonths())));
    }

    public static ArchivedInputs read(Path archive) throws IOException {
        return Json.mapper().readValue(Files.readAllBytes(archive.resolve(INDEX)), ArchivedInputs.class);
    }

    /** The index, which must be the one that the manifest vouches for. */
    public static ArchivedInputs of(Archive archive) throws IOException {
        return Json.mapper().readValue(archive.read(INDEX), ArchivedInputs.class);
    }

    /** The settings of the archived run. The paths in them lead nowhere, and are not followed. */
    public JobSettings job(Path archive) throws IOException {
        return JobReader.parse(archive.resolve(FOLDER).resolve(jobFileName), Files.readAllBytes(archive.resolve(JOB)));
    }

    public JobSettings job(Archive archive) throws IOException {
        return JobReader.parse(archive.folder().resolve(FOLDER).resolve(jobFileName), archive.read(JOB));
    }

    List<Stored> everyLog() {
        return Stream.concat(logs.stream(), Stream.ofNullable(later).flatMap(List::stream))
                .toList();
    }

    /** The names of all the files that may lie in {@code inputs}. */
    List<String> files() {
        return Stream.of(
                        Stream.of(INDEX, JOB, PREVIOUS),
                        everyLog().stream().map(Stored::inArchive),
                        Stream.of(register, rcm, parts).filter(Objects::nonNull).map(Stored::inArchive),
                        assets.stream().map(asset -> FOLDER + asset))
                .flatMap(names -> names)
                .toList();
    }

    List<ReadFile> readLogs(Archive archive, JobSettings job) throws IOException {
        LogReader reader = new LogReader(job);
        Pieces pieces = new Pieces(archive.folder());
        List<ReadFile> files = new ArrayList<>();
        for (Stored log : logs) {
            files.add(reader.read(source(archive, log, pieces), log.name(), log.conventions()));
        }
        return files;
    }

    PlantInput input(Archive archive, JobSettings job) throws IOException {
        Pieces pieces = new Pieces(archive.folder());
        return PlantInput.of(
                        job,
                        archive.manifest().period(),
                        readLogs(archive, job),
                        register == null ? null : source(archive, register, pieces),
                        rcm == null ? null : source(archive, rcm, pieces),
                        parts == null ? null : source(archive, parts, pieces))
                .withChangedMonths(Objects.requireNonNullElse(changedMonths, List.of()));
    }

    Map<String, byte[]> assetContents(Archive archive) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        for (String asset : assets) {
            contents.put(asset, archive.read(FOLDER + asset));
        }
        return contents;
    }

    boolean hasTemplates() {
        return assets.stream().anyMatch(asset -> asset.startsWith(TEMPLATES));
    }

    /** With the archive's own logo and fonts, and the standard templates. */
    ReportSettings report(Archive archive, ReportSettings settings) throws IOException {
        Path logo = null;
        List<Path> fonts = new ArrayList<>();
        for (String asset : assets) {
            if (asset.startsWith(FONTS)) {
                fonts.add(archive.file(FOLDER + asset));
            } else if (asset.startsWith(LOGO)) {
                logo = archive.file(FOLDER + asset);
            }
        }
        // No folder would mean the installed templates, which may be edited. A file can hold no template.
        return settings.withFiles(logo, archive.file(Manifest.FILE), fonts);
    }

    static @Nullable ReportedFigures previous(Archive archive) throws IOException {
        return archive.manifest().files().containsKey(PREVIOUS)
                ? Json.mapper().readValue(archive.read(PREVIOUS), ReportedFigures.class)
                : null;
    }

    private static SourceFile source(Archive archive, Stored stored, Pieces pieces) throws IOException {
        byte[] content = archive.read(stored.inArchive(), pieces);
        return new SourceFile(
                Objects.requireNonNullElse(stored.path(), stored.name()),
                Objects.requireNonNull(archive.manifest().files().get(stored.inArchive())),
                content::clone,
                Conventions.UNKNOWN);
    }

    private static @Nullable Stored storeTable(ArchiveDraft draft, String prefix, @Nullable SourceFile table)
            throws IOException {
        return table == null ? null : store(draft, stored(prefix, table, table.fileName(), Conventions.UNKNOWN), table);
    }

    private static Stored store(ArchiveDraft draft, Stored stored, SourceFile source) throws IOException {
        draft.addInput(stored.inArchive(), source);
        return stored;
    }

    private static Stored stored(String prefix, SourceFile source, String name, Conventions conventions) {
        return new Stored(prefix + safe(source.fileName()), name, conventions, source.path());
    }

    private static String numbered(String folder, List<Stored> before) {
        return String.format(Locale.ROOT, "%s/%03d-", folder, before.size() + 1);
    }

    /** Fit for any file system, and for {@code sha256sum}. */
    private static String safe(String fileName) {
        String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_").replaceAll("^\\.|\\.$", "_");
        return plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    }
}
