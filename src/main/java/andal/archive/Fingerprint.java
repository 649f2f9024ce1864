package andal.archive;

import andal.job.SettingsInForce;
import andal.plant.AgeRow;
import andal.plant.Checksum;
import andal.plant.ComponentEntry;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.FailureMode;
import andal.plant.LifetimeRow;
import andal.plant.PlantRecords;
import andal.plant.Program;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Equal for two runs with the same events, settings and program version, whatever files and rows the events came in. */
public record Fingerprint(String data, String settings, String program) {
    /** The assets are the logo, fonts and edited templates, by name. */
    public static Fingerprint of(PlantRecords records, Map<String, String> settings, Map<String, byte[]> assets) {
        String assetSums = assets.entrySet().stream()
                .map(asset -> asset.getKey() + " " + Checksum.of(asset.getValue()))
                .sorted()
                .collect(Collectors.joining("\n"));
        return new Fingerprint(data(records), Checksum.of(settings + assetSums), Program.version());
    }

    private static String data(PlantRecords records) {
        MessageDigest digest = Checksum.start();
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
            for (Event event : records.events().stream()
                    .filter(any -> any.type() != EventType.IGNORE)
                    .sorted(Event.ORDER)
                    .toList()) {
                out.writeUTF(String.valueOf(event.machine()));
                out.writeUTF(String.valueOf(event.component()));
                out.writeUTF(event.type().name());
                out.writeLong(event.start().toEpochMilli());
                out.writeLong(event.end() == null ? Long.MIN_VALUE : event.end().toEpochMilli());
                numbers(out, event.downtimeHours(), event.repairHours(), event.cost(), event.meter());
            }
            for (LifetimeRow row : records.lifetimes()) {
                out.writeUTF("life " + row.id() + row.failed() + row.count());
                numbers(out, row.life(), row.repairHours());
            }
            for (AgeRow row : records.ages()) {
                out.writeUTF("age " + row.id() + row.failed());
                numbers(out, row.age());
            }
            for (ComponentEntry entry : records.register()) {
                text(
                        out,
                        entry.machine(),
                        entry.component(),
                        SettingsInForce.text(entry.settings().values()));
            }
            for (FailureMode mode : records.failureModes()) {
                text(
                        out,
                        mode.id(),
                        mode.function(),
                        mode.failureMode(),
                        mode.cause(),
                        mode.effect(),
                        mode.severity(),
                        mode.occurrence(),
                        mode.detection(),
                        mode.evident(),
                        mode.safety(),
                        mode.outage(),
                        mode.detectable());
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return Checksum.finish(digest);
    }

    private static void numbers(DataOutputStream out, @Nullable Double... values) throws IOException {
        for (Double value : values) {
            out.writeDouble(value == null ? Double.NaN : value);
        }
    }

    private static void text(DataOutputStream out, @Nullable Object... values) throws IOException {
        out.write(Arrays.toString(values).getBytes(StandardCharsets.UTF_8));
    }
}
