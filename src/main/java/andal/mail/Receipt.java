package andal.mail;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the server said to each address of one message. The texts are safe to show and to store.
 *
 * @param refused for good, with the server's reply
 * @param deferred for now, with the server's reply
 */
public record Receipt(List<String> delivered, Map<String, String> refused, Map<String, String> deferred) {
    /** Names each address that has not got the message. Empty if all have. */
    public String shortfall() {
        return Stream.concat(
                        refused.entrySet().stream().map(reply -> reply.getKey() + " was refused: " + reply.getValue()),
                        deferred.entrySet().stream().map(reply -> reply.getKey() + " was put off: " + reply.getValue()))
                .collect(Collectors.joining("; "));
    }
}
