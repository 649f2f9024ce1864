package andal.ingest;

/** Ends the reading of one row. Its message is in the job's language. */
final class UnreadableRow extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableRow(String cause) {
        super(cause, null, false, false);
    }

    String cause() {
        return String.valueOf(getMessage());
    }
}
