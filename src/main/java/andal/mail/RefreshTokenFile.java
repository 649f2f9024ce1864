package andal.mail;

import andal.plant.Checksum;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The newest refresh token. Microsoft replaces a token at each use and lets the old one run out, so the one in the
 * environment would last only months. The file is encrypted with that first token, and is of no use without it.
 */
final class RefreshTokenFile {
    private static final System.Logger LOG = System.getLogger(RefreshTokenFile.class.getName());
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final Path file;
    private final SecretKeySpec key;

    RefreshTokenFile(Path folder, String firstToken) {
        this.file = folder.resolve("refresh-token");
        this.key = new SecretKeySpec(Checksum.start().digest(firstToken.getBytes(StandardCharsets.UTF_8)), "AES");
    }

    /** Empty too once the environment holds another token. */
    Optional<String> read() {
        try {
            byte[] stored = Files.readAllBytes(file);
            byte[] token = cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(stored, NONCE_BYTES))
                    .doFinal(stored, NONCE_BYTES, stored.length - NONCE_BYTES);
            return Optional.of(new String(token, StandardCharsets.UTF_8));
        } catch (IOException | GeneralSecurityException | RuntimeException none) {
            return Optional.empty();
        }
    }

    /** A failure here must not hold up the mail, which the token in hand can still send. */
    void write(String token) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, nonce).doFinal(token.getBytes(StandardCharsets.UTF_8));
            Path draft = Files.createTempFile(file.resolveSibling(""), "token", ".new");
            Files.write(
                    draft,
                    ByteBuffer.allocate(nonce.length + sealed.length)
                            .put(nonce)
                            .put(sealed)
                            .array());
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | GeneralSecurityException unwritable) {
            LOG.log(System.Logger.Level.WARNING, "The new refresh token cannot be kept", unwritable);
        }
    }

    private Cipher cipher(int mode, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
        return cipher;
    }
}
