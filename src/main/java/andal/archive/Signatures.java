package andal.archive;

import andal.plant.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import org.apache.commons.lang3.StringUtils;

/** Ed25519 over a manifest's bytes, with keys and signatures in the forms that OpenSSL reads and writes. */
public final class Signatures {
    static final String FILE = Manifest.FILE + ".sig";

    private static final String ALGORITHM = "Ed25519";
    private static final int LONGEST_KEY_FILE = 10_000;

    private Signatures() {}

    public static PrivateKey privateKey(Path file) {
        try {
            return KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(pem(file, "PRIVATE KEY")));
        } catch (GeneralSecurityException | IllegalArgumentException unfit) {
            throw new BadInputException(
                    file + ": archive.signing-key must be an Ed25519 private key without a pass phrase."
                            + " Make one with \"openssl genpkey -algorithm ed25519 -out FILE\".",
                    unfit);
        }
    }

    public static PublicKey publicKey(Path file) {
        try {
            return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(pem(file, "PUBLIC KEY")));
        } catch (GeneralSecurityException | IllegalArgumentException unfit) {
            throw new BadInputException(
                    file + ": this is not an Ed25519 public key."
                            + " Get it from the private one with \"openssl pkey -in PRIVATE -pubout -out FILE\".",
                    unfit);
        }
    }

    static byte[] sign(byte[] manifest, PrivateKey key) {
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(key);
            signer.update(manifest);
            return signer.sign();
        } catch (GeneralSecurityException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    static boolean isSigned(Archive archive) {
        return Files.isRegularFile(archive.folder().resolve(FILE));
    }

    static boolean isSignedWith(Archive archive, PublicKey key) {
        try {
            Signature checker = Signature.getInstance(ALGORITHM);
            checker.initVerify(key);
            checker.update(Files.readAllBytes(archive.folder().resolve(Manifest.FILE)));
            return isSigned(archive)
                    && checker.verify(Files.readAllBytes(archive.folder().resolve(FILE)));
        } catch (IOException | GeneralSecurityException damaged) {
            return false;
        }
    }

    private static byte[] pem(Path file, String kind) {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(LONGEST_KEY_FILE), StandardCharsets.US_ASCII);
            String body = StringUtils.substringBetween(text, "-----BEGIN " + kind + "-----", "-----END");
            return Base64.getMimeDecoder().decode(StringUtils.defaultString(body));
        } catch (IOException unreadable) {
            throw new BadInputException(
                    file + ": the key cannot be read. Check that it exists and that this user may read it.",
                    unreadable);
        }
    }
}
