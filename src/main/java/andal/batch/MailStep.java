package andal.batch;

import andal.archive.Ledger;
import andal.mail.DeliveryException;
import andal.mail.Postman;
import andal.store.Database;
import andal.store.RevisionStore;
import andal.store.RevisionStore.Delivery;
import andal.store.RevisionStore.Revision;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Sends this run's revision, and before it any that an earlier run could not deliver. */
record MailStep(RunRequest request, Database database, Ledger ledger, RunState state) {
    void run() {
        Postman postman = request.mail();
        if (postman == null) {
            return;
        }
        RevisionStore store = database.revisions();
        store.setMailDue(state.revision(), true);
        for (Revision revision : store.awaitingMail()) {
            Path archive = ledger.folder(revision);
            if (!Files.isDirectory(archive)) {
                store.setMailDue(revision, false);
                state.notice(archive + " was never mailed and is no longer there.");
                continue;
            }
            try {
                postman.sendReport(archive, revision.manifestSha256());
                store.add(new Delivery(revision.sequence(), Instant.now(), postman.recipients(), null));
                state.mailed(revision.period() + ", revision " + revision.number() + ", to " + postman.recipients());
            } catch (DeliveryException undelivered) {
                store.add(new Delivery(
                        revision.sequence(), Instant.now(), postman.recipients(), undelivered.getMessage()));
                state.mailFailed(String.valueOf(undelivered.getMessage()));
            }
        }
    }
}
