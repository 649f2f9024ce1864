package andal.store;

import andal.analysis.result.ReportedFigures;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The job's revisions and their deliveries. They outlive archives that are moved elsewhere. */
public record RevisionStore(JdbcTemplate jdbc) {
    /**
     * A revision.
     *
     * @param sequence its place in the job's chain of manifests, from 1
     * @param sealed whether its archive is known to have appeared
     */
    public record Revision(
            int sequence, YearMonth period, int number, String manifestSha256, boolean sealed, boolean mailDue) {}

    /** An attempt to mail a revision; it failed if there is a failure. */
    public record Delivery(
            int sequence,
            Instant attempted,
            String recipients,
            @Nullable String failure) {}

    /** What a server said to one address. */
    public enum Outcome {
        DELIVERED,
        REFUSED,
        DEFERRED
    }

    /** In the order of the chain. */
    public List<Revision> all() {
        return jdbc.query(
                "SELECT sequence, period, revision, manifest_sha256, sealed, mail_due FROM revision ORDER BY sequence",
                (row, index) -> new Revision(
                        row.getInt(1),
                        YearMonth.parse(row.getString(2)),
                        row.getInt(3),
                        row.getString(4),
                        row.getBoolean(5),
                        row.getBoolean(6)));
    }

    public void add(Revision revision, String manifest, ReportedFigures figures) {
        jdbc.update(
                "INSERT INTO revision (sequence, period, revision, manifest_sha256, manifest, figures, sealed, mail_due) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                revision.sequence(),
                revision.period().toString(),
                revision.number(),
                revision.manifestSha256(),
                manifest,
                Json.mapper().writeValueAsString(figures),
                revision.sealed(),
                revision.mailDue());
    }

    public void seal(Revision revision) {
        jdbc.update("UPDATE revision SET sealed = TRUE WHERE sequence = ?", revision.sequence());
    }

    public void discard(Revision revision) {
        jdbc.update("DELETE FROM revision WHERE sequence = ? AND NOT sealed", revision.sequence());
    }

    public String manifest(Revision revision) {
        return text("manifest", revision);
    }

    public ReportedFigures figures(Revision revision) {
        return Json.mapper().readValue(text("figures", revision), ReportedFigures.class);
    }

    public void setMailDue(Revision revision, boolean due) {
        jdbc.update("UPDATE revision SET mail_due = ? WHERE sequence = ?", due, revision.sequence());
    }

    /** Those that are due and that somebody may still lack, oldest first. */
    public List<Revision> awaitingMail() {
        Set<Integer> accepted = deliveries().stream()
                .filter(delivery -> delivery.failure() == null)
                .map(Delivery::sequence)
                .collect(Collectors.toSet());
        return all().stream()
                .filter(revision -> revision.sealed() && revision.mailDue())
                .filter(revision -> {
                    Map<String, Outcome> outcomes = outcomes(revision);
                    // Release 1.0.0 delivered to all or to none, and noted no addresses.
                    return outcomes.isEmpty()
                            ? !accepted.contains(revision.sequence())
                            : !outcomes.values().stream().allMatch(Outcome.DELIVERED::equals);
                })
                .toList();
    }

    /** Those of the addresses that have neither got the revision nor been refused it. */
    public List<String> owed(Revision revision, List<String> addresses) {
        Map<String, Outcome> outcomes = outcomes(revision);
        return addresses.stream()
                .filter(address -> outcomes.getOrDefault(address, Outcome.DEFERRED) == Outcome.DEFERRED)
                .toList();
    }

    /** In one statement, so that a crash records all or none. */
    public void add(Revision revision, Map<String, Outcome> byAddress) {
        jdbc.update(
                "INSERT INTO addressee (sequence, address, outcome) SELECT ?, * FROM UNNEST(CAST(? AS VARCHAR ARRAY), CAST(? AS VARCHAR ARRAY))",
                revision.sequence(),
                byAddress.keySet().toArray(String[]::new),
                byAddress.values().stream().map(Outcome::name).toArray(String[]::new));
    }

    private Map<String, Outcome> outcomes(Revision revision) {
        Map<String, Outcome> last = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        jdbc.query(
                        "SELECT address, outcome FROM addressee WHERE sequence = ? ORDER BY id",
                        (row, index) -> Map.entry(row.getString(1), Outcome.valueOf(row.getString(2))),
                        revision.sequence())
                .forEach(said -> last.put(said.getKey(), said.getValue()));
        return last;
    }

    public void add(Delivery delivery) {
        jdbc.update(
                "INSERT INTO delivery (sequence, attempted_at, recipients, failure) VALUES (?, ?, ?, ?)",
                delivery.sequence(),
                delivery.attempted().atOffset(ZoneOffset.UTC),
                delivery.recipients(),
                delivery.failure());
    }

    public List<Delivery> deliveries() {
        return jdbc.query(
                "SELECT sequence, attempted_at, recipients, failure FROM delivery ORDER BY id",
                (row, index) -> new Delivery(
                        row.getInt(1),
                        row.getObject(2, OffsetDateTime.class).toInstant(),
                        row.getString(3),
                        row.getString(4)));
    }

    private String text(String column, Revision revision) {
        return Objects.requireNonNull(jdbc.queryForObject(
                "SELECT " + column + " FROM revision WHERE sequence = ?", String.class, revision.sequence()));
    }
}
