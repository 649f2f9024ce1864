package andal.mail;

/** The mail server did not take a message. The text is safe to show and to store. */
public final class DeliveryException extends Exception {
    private static final long serialVersionUID = 1L;

    DeliveryException(String message) {
        super(message);
    }
}
