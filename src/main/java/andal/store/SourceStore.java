package andal.store;

import andal.ingest.ParsedFile;
import andal.ingest.ReadFile;
import andal.ingest.SourceFile;
import andal.ingest.cell.Conventions;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Every version of every imported file. */
public record SourceStore(JdbcTemplate jdbc) {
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
                            () -> Gzip.unpack(blob("gzipped", id)),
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
        jdbc.update(
                "INSERT INTO source_version (path, sha256, imported_at, gzipped, conventions, parse_key, parsed) VALUES (?, ?, ?, ?, ?, ?, ?)",
                source.path(),
                source.sha256(),
                now.atOffset(ZoneOffset.UTC),
                version.gzipped,
                conventions(version),
                version.parseKey,
                version.parsed);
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

    private byte[] blob(String column, long id) {
        return Objects.requireNonNull(jdbc.queryForObject(
                "SELECT " + column + " FROM source_version WHERE id = ?", (row, index) -> row.getBytes(1), id));
    }
}
