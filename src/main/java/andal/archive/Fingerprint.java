package andal.archive;

import andal.job.SettingsInForce;
import andal.plant.AgeRow;
import andal.plant.Checksum;
import andal.plant.Event;
import andal.plant.EventType;
import andal.plant.LifetimeRow;
import andal.plant.PlantRecords;
import andal.plant.Program;
import andal.plant.TableKind;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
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
        Digest digest = new Digest();
        for (Event event : records.events()) {
            if (event.type() != EventType.IGNORE) {
                digest.subject(event.machine(), event.component(), event.type());
                digest.numbers(
                        (double) event.start().toEpochMilli(),
                        event.end() == null ? null : (double) event.end().toEpochMilli(),
                        event.downtimeHours(),
                        event.repairHours(),
                        event.cost(),
                        event.meter());
                Event.Part part = event.part();
                digest.flags(
                        event.dateOnly(),
                        event.componentGiven(),
                        part != null && part.renews(),
                        part != null && part.other());
                digest.word(event.mode());
                digest.word(event.currency());
                digest.word(part == null ? null : part.likeName());
            }
        }
        for (LifetimeRow row : records.lifetimes()) {
            digest.subject(TableKind.LIFETIMES, row.id(), row.failed());
            digest.numbers(row.life(), (double) row.count(), row.repairHours(), row.entry());
            digest.word(row.mode());
        }
        for (AgeRow row : records.ages()) {
            digest.subject(TableKind.AGES, row.id(), row.failed());
            digest.numbers(row.age());
        }
        digest.text(records.vouchedUntil());
        digest.text(records.silentMonths());
        records.register()
                .forEach(entry -> digest.text(
                        entry.machine(),
                        entry.component(),
                        SettingsInForce.text(entry.settings().values())));
        records.failureModes()
                .forEach(mode -> digest.text(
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
                        mode.detectable()));
        return digest.finish();
    }

    /** Hashes no more bytes than it must, since a million events pass through it. */
    private static final class Digest {
        /** A byte that says which numbers are given, and the eight that it can speak for. */
        private static final int LONGEST_ENTRY = 1 + Byte.SIZE * Double.BYTES;

        private final MessageDigest sha = Checksum.start();
        private final ByteBuffer buffer = ByteBuffer.allocate(8192);
        private final Map<String, Integer> words = new HashMap<>();
        private @Nullable Object[] subject = {};

        /** What the numbers that follow belong to. It is hashed only where it changes. */
        void subject(@Nullable Object... parts) {
            if (!Arrays.equals(parts, subject)) {
                subject = parts;
                text(parts);
            }
        }

        void text(@Nullable Object... parts) {
            flush();
            sha.update(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
        }

        /** One of few words that recur, hashed by its number after the first time. */
        void word(@Nullable String word) {
            room().put((byte) (word == null ? 0 : 1));
            if (word != null) {
                Integer number = words.get(word);
                if (number == null) {
                    number = words.size();
                    words.put(word, number);
                    text(word);
                }
                room().putInt(number);
            }
        }

        void flags(boolean first, boolean second, boolean third, boolean fourth) {
            room().put((byte) ((first ? 1 : 0) | (second ? 2 : 0) | (third ? 4 : 0) | (fourth ? 8 : 0)));
        }

        void numbers(@Nullable Double... values) {
            int mark = room().position();
            int given = 0;
            buffer.put((byte) 0);
            for (Double value : values) {
                given = 2 * given + (value == null ? 0 : 1);
                if (value != null) {
                    buffer.putDouble(value);
                }
            }
            buffer.put(mark, (byte) given);
        }

        String finish() {
            flush();
            return Checksum.finish(sha);
        }

        private ByteBuffer room() {
            if (buffer.remaining() < LONGEST_ENTRY) {
                flush();
            }
            return buffer;
        }

        private void flush() {
            sha.update(buffer.flip());
            buffer.clear();
        }
    }
}
