package andal.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.net.ServerSocketFactory;

/** An SMTP server on loopback that answers as a test tells it to, which GreenMail cannot. */
public final class ScriptedSmtp implements AutoCloseable {
    /** The key of the answer to a whole message. */
    public static final String MESSAGE = ".";
    /** The key of the answer to a login. */
    public static final String LOGIN = "AUTH";

    private final ServerSocket socket;
    private final Map<String, String> answers = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<String> deliveries = new CopyOnWriteArrayList<>();
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();

    public ScriptedSmtp() throws IOException {
        this(ServerSocketFactory.getDefault());
    }

    public ScriptedSmtp(ServerSocketFactory sockets) throws IOException {
        socket = sockets.createServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** To an address, {@link #LOGIN} or {@link #MESSAGE}. */
    public ScriptedSmtp answers(String subject, String reply) {
        answers.put(subject, reply);
        return this;
    }

    /** Every address that was offered, in order. */
    public List<String> asked() {
        return asked;
    }

    /** An address for each copy that was accepted. */
    public List<String> deliveries() {
        return deliveries;
    }

    /** The mechanism and the decoded first response of each login. */
    public List<String> logins() {
        return logins;
    }

    public List<String> messages() {
        return messages;
    }

    private void listen() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                talk(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8)),
                        new PrintStream(client.getOutputStream(), true, StandardCharsets.UTF_8));
            } catch (IOException hungUp) {
                continue;
            }
        }
    }

    private void talk(BufferedReader in, PrintStream out) throws IOException {
        List<String> accepted = new ArrayList<>();
        out.print("220 ready\r\n");
        for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
            String[] words = line.split(" ");
            String reply = "250 fine";
            if (line.startsWith("EHLO")) {
                reply = "250-hello\r\n250 AUTH PLAIN XOAUTH2";
            } else if (line.startsWith(LOGIN)) {
                logins.add(words[1] + " " + new String(Base64.getDecoder().decode(words[2]), StandardCharsets.UTF_8));
                reply = answers.getOrDefault(LOGIN, "235 welcome");
            } else if (line.startsWith("RCPT")) {
                String address = line.substring(line.indexOf('<') + 1, line.indexOf('>'));
                asked.add(address);
                reply = answers.getOrDefault(address, reply);
                accepted.addAll(reply.startsWith("2") ? List.of(address) : List.of());
            } else if (line.equals("DATA")) {
                out.print("354 go on\r\n");
                messages.add(in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n")));
                reply = answers.getOrDefault(MESSAGE, reply);
                deliveries.addAll(reply.startsWith("2") ? accepted : List.of());
            }
            out.print(reply + "\r\n");
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
