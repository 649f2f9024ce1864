package andal.ingest.row;

/** Ends the reading of one row. Its message is in the job's language. */
public final class UnreadableRow extends Exception {
    private static final long serialVersionUID = 1L;

    public UnreadableRow(String cause) {
        super(cause, null, false, false);
    }

    public String cause() {
        return String.valueOf(getMessage());
    }
}
