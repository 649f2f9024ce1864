package andal.mail;

/** The mail server did not take a message. The text is safe to show and to store. */
public final class DeliveryException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    /** What it takes for another attempt to succeed. */
    public enum Kind {
        /** Time, or a mended server, setting or secret. */
        TEMPORARY,
        /** The server has seen the message and will not have it. */
        REJECTED,
        /** The archive is no longer what was sealed. */
        ALTERED
    }

    DeliveryException(String message) {
        this(message, Kind.TEMPORARY);
    }

    DeliveryException(String message, Kind kind) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
