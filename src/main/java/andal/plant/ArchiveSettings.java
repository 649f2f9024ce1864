package andal.plant;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The job's {@code archive} section. It shapes no report, so changing it makes no new revision.
 *
 * @param signingKey the file of an Ed25519 private key; null leaves manifests unsigned
 * @param pack whether older archives keep their large tables as differences from the month before
 */
public record ArchiveSettings(@Nullable Path signingKey, boolean pack) {
    public static final ArchiveSettings DEFAULT = new ArchiveSettings(null, true);
}
