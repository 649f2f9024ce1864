package andal.store;

import andal.ingest.ParsedFile;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.ingest.cell.Conventions;
import andal.plant.Checksum;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Every version of every imported file. */
public record SourceStore(JdbcTemplate jdbc) {
    /** In place of a parse key, it marks a version of which nothing is left. Its bytes stay, but no run reads them. */
    public static final String SUPERSEDED = Checksum.of("superseded");

    /** What a version that is taken back from an archive counts as. */
    public enum Standing {
        IN_FORCE,
        SUPERSEDED,
        WITHDRAWN
    }

    /** A stored version. */
    public record Version(
            long id,
            SourceFile source,
            Instant imported,
            boolean withdrawn,
            @Nullable String parseKey) {}

    /** A parsed version in the form in which it is stored; the bytes of the file itself only if it is new. */
    public static final class Packed {
        private final ReadFile file;
        private final String parseKey;
        private final byte[] parsed;
        private final byte @Nullable [] gzipped;

        /** Does the slow part, and is safe on any thread. */
        public Packed(ReadFile file, String parseKey, boolean isNew) {
            this.file = file;
            this.parseKey = parseKey;
            this.parsed = ParsedFileCodec.encode(file.parsed());
            this.gzipped = isNew ? Gzip.pack(file.source().content().get()) : null;
        }

        public SourceFile source() {
            return file.source();
        }
    }

    /** Oldest first. */
    public List<Version> versions() {
        return jdbc.query(
                "SELECT id, path, sha256, imported_at, withdrawn, conventions, parse_key FROM source_version ORDER BY id",
                (row, index) -> {
                    long id = row.getLong("id");
                    SourceFile source = new SourceFile(
                            row.getString("path"),
                            row.getString("sha256"),
                            () -> content(id),
                            Json.mapper().readValue(row.getString("conventions"), Conventions.class));
                    return new Version(
                            id,
                            source,
                            row.getObject("imported_at", OffsetDateTime.class).toInstant(),
                            row.getBoolean("withdrawn"),
                            row.getString("parse_key"));
                });
    }

    public ParsedFile parsed(Version version) {
        return ParsedFileCodec.decode(blob("parsed", version.id()));
    }

    public void add(Packed version, Instant now) {
        SourceFile source = version.source();
        Bytes bytes = smallest(source, () -> Objects.requireNonNull(version.gzipped));
        jdbc.update(
                "INSERT INTO source_version (path, sha256, imported_at, gzipped, base_id, conventions, parse_key, parsed) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                source.path(),
                source.sha256(),
                now.atOffset(ZoneOffset.UTC),
                bytes.packed,
                bytes.base,
                conventions(version),
                version.parseKey,
                version.parsed);
    }

    /** Takes a version back from an archive. The next run parses it, if it is in force. */
    public void restore(SourceFile source, Instant imported, Standing standing) {
        Bytes bytes = smallest(source, () -> Gzip.pack(source.content().get()));
        jdbc.update(
                "INSERT INTO source_version (path, sha256, imported_at, gzipped, base_id, conventions, withdrawn, parse_key, parsed) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                source.path(),
                source.sha256(),
                imported.atOffset(ZoneOffset.UTC),
                bytes.packed,
                bytes.base,
                Json.mapper().writeValueAsString(source.settled()),
                standing == Standing.WITHDRAWN,
                standing == Standing.SUPERSEDED ? SUPERSEDED : null,
                ParsedFileCodec.encode(new ParsedFile(
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Set.of(),
                        source.settled(),
                        source.settled())));
    }

    public void reparsed(Version stored, Packed version) {
        jdbc.update(
                "UPDATE source_version SET conventions = ?, parse_key = ?, parsed = ? WHERE id = ?",
                conventions(version),
                version.parseKey,
                version.parsed,
                stored.id());
    }

    public void rename(String from, String to) {
        jdbc.update("UPDATE source_version SET path = ? WHERE path = ?", to, from);
    }

    /** The bytes stay, so a withdrawal can be undone. */
    public void setWithdrawn(List<Version> versions, boolean withdrawn) {
        jdbc.update(
                "UPDATE source_version SET withdrawn = ? WHERE id = ANY(?)",
                withdrawn,
                versions.stream().map(Version::id).toArray(Long[]::new));
    }

    private static String conventions(Packed version) {
        return Json.mapper().writeValueAsString(version.file.parsed().used());
    }

    /** A file's bytes as they are stored: gzipped, or as a delta from a base version. */
    private static final class Bytes {
        private final byte[] packed;
        private final @Nullable Long base;

        Bytes(byte[] packed, @Nullable Long base) {
            this.packed = packed;
            this.base = base;
        }
    }

    private Bytes smallest(SourceFile source, Supplier<byte[]> gzipped) {
        Long base = jdbc.queryForObject("SELECT MAX(id) FROM source_version WHERE path = ?", Long.class, source.path());
        byte[] delta = base == null
                ? null
                : Delta.between(content(base), source.content().get());
        return delta == null ? new Bytes(gzipped.get(), null) : new Bytes(delta, base);
    }

    private byte[] content(long id) {
        Deque<Long> chain = new ArrayDeque<>();
        for (Long next = id; next != null; ) {
            chain.push(next);
            next = jdbc.queryForObject("SELECT base_id FROM source_version WHERE id = ?", Long.class, next);
        }
        byte[] content = Gzip.unpack(blob("gzipped", chain.pop()));
        for (long later : chain) {
            content = Delta.apply(content, blob("gzipped", later));
        }
        return content;
    }

    private byte[] blob(String column, long id) {
        return Objects.requireNonNull(jdbc.queryForObject(
                "SELECT " + column + " FROM source_version WHERE id = ?", (row, index) -> row.getBytes(1), id));
    }
}
