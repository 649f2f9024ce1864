package andal.batch;

import andal.archive.Ledger;
import andal.mail.DeliveryException;
import andal.mail.Postman;
import andal.mail.Receipt;
import andal.store.Database;
import andal.store.RevisionStore;
import andal.store.RevisionStore.Delivery;
import andal.store.RevisionStore.Outcome;
import andal.store.RevisionStore.Revision;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends this run's revision, and before it any that an earlier run could not deliver, to those who lack them. */
record MailStep(RunRequest request, Database database, Ledger ledger, RunState state) {
    private static final String AGAIN = " The next run tries again.";

    void run() {
        Postman postman = request.mail();
        if (postman == null) {
            return;
        }
        RevisionStore store = database.revisions();
        store.setMailDue(state.revision(), true);
        List<String> failures = new ArrayList<>();
        for (Revision revision : store.awaitingMail()) {
            Path archive = ledger.folder(revision);
            List<String> owed = store.owed(revision, postman.addresses());
            if (owed.isEmpty()) {
                store.setMailDue(revision, false);
            } else if (!Files.isDirectory(archive)) {
                store.setMailDue(revision, false);
                state.notice(archive + " was never mailed and is no longer there.");
            } else {
                deliver(postman, revision, owed)
                        .map(why -> name(revision) + ", " + why)
                        .ifPresent(failures::add);
            }
        }
        if (!failures.isEmpty()) {
            state.mailFailed(String.join("\n  ", failures));
        }
    }

    /** Returns what fell short, and what will become of it. */
    private Optional<String> deliver(Postman postman, Revision revision, List<String> owed) {
        RevisionStore store = database.revisions();
        try {
            Receipt receipt = postman.sendReport(ledger.folder(revision), revision.manifestSha256(), owed);
            record(revision, receipt);
            return Optional.of(receipt.shortfall())
                    .filter(shortfall -> !shortfall.isEmpty())
                    .map(shortfall -> "is archived but was not mailed"
                            + (receipt.delivered().isEmpty() ? "" : " to everyone") + " (" + shortfall + ")."
                            + (receipt.refused().isEmpty()
                                    ? ""
                                    : " A refused address is not tried again: correct it in the job file.")
                            + (receipt.deferred().isEmpty() ? "" : AGAIN));
        } catch (DeliveryException undelivered) {
            store.add(new Delivery(
                    revision.sequence(), Instant.now(), String.join(", ", owed), undelivered.getMessage()));
            store.setMailDue(revision, undelivered.kind() != DeliveryException.Kind.REJECTED);
            return Optional.of("is archived but was not mailed (" + undelivered.getMessage() + ")."
                    + switch (undelivered.kind()) {
                        case TEMPORARY -> AGAIN;
                        case REJECTED -> " To try again, run with --period " + revision.period() + ".";
                        case ALTERED -> " Restore it from a backup, or move it out of the output folder.";
                    });
        }
    }

    /** The addresses come first and at once, since they decide who is sent what after a crash. */
    private void record(Revision revision, Receipt receipt) {
        RevisionStore store = database.revisions();
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        receipt.delivered().forEach(address -> outcomes.put(address, Outcome.DELIVERED));
        receipt.refused().keySet().forEach(address -> outcomes.put(address, Outcome.REFUSED));
        receipt.deferred().keySet().forEach(address -> outcomes.put(address, Outcome.DEFERRED));
        store.add(revision, outcomes);
        Instant now = Instant.now();
        if (!receipt.delivered().isEmpty()) {
            String delivered = String.join(", ", receipt.delivered());
            store.add(new Delivery(revision.sequence(), now, delivered, null));
            state.mailed(name(revision) + ", to " + delivered);
        }
        if (!receipt.shortfall().isEmpty()) {
            outcomes.keySet().removeAll(receipt.delivered());
            store.add(
                    new Delivery(revision.sequence(), now, String.join(", ", outcomes.keySet()), receipt.shortfall()));
        }
        store.setMailDue(revision, !receipt.deferred().isEmpty());
    }

    private static String name(Revision revision) {
        return revision.period() + ", revision " + revision.number();
    }
}
