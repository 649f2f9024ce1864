package andal.store;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file as its difference from an earlier one, which is how a table that grows each month takes room only for what is new.
 *
 * <p>A delta is gzipped, and its numbers are LEB128. It holds the file's length, then steps until that is reached: a count
 * of new bytes, those bytes, a count of bytes to copy from the base, and how far from the end of the last copy they start
 * (zigzag-coded). Archives hold deltas, so this form can never change.
 */
public final class Delta {
    private static final int BLOCK = 16;
    private static final int SHORTEST_COPY = 24;
    private static final int MULTIPLIER = 0x01000193;
    private static final int LONGEST_FILE = 1 << 30;

    private final byte[] base;
    private final byte[] file;
    private final int[] blocks;
    private final int shift;
    private final ByteArrayOutputStream steps = new ByteArrayOutputStream();
    private int written;
    private int copiedUpTo;

    private Delta(byte[] base, byte[] file) {
        this.base = base;
        this.file = file;
        this.blocks = new int[Integer.highestOneBit(base.length / BLOCK + 1) * 2];
        this.shift = Integer.numberOfLeadingZeros(blocks.length - 1);
        for (int start = 0; start + BLOCK <= base.length; start += BLOCK) {
            blocks[slot(hash(base, start))] = start;
        }
    }

    /** Null where the two have too little in common to save half. */
    public static byte @Nullable [] between(byte[] base, byte[] file) {
        byte[] steps = new Delta(base, file).encode();
        return steps.length > file.length / 2 ? null : Gzip.pack(steps);
    }

    /** Throws an unchecked exception for a delta that is damaged. */
    public static byte[] apply(byte[] base, byte[] delta) {
        ByteBuffer steps = ByteBuffer.wrap(Gzip.unpack(delta));
        try {
            int length = number(steps);
            if (length < 0 || length > LONGEST_FILE) {
                throw new IllegalArgumentException("The delta is damaged");
            }
            byte[] file = new byte[length];
            int from = 0;
            int at = 0;
            while (at < length) {
                int fresh = number(steps);
                steps.get(file, at, fresh);
                int copied = number(steps);
                int jump = number(steps);
                from += (jump >>> 1) ^ -(jump & 1);
                System.arraycopy(base, from, file, at + fresh, copied);
                from += copied;
                at += fresh + copied;
            }
            return file;
        } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
            throw new IllegalArgumentException("The delta is damaged", damaged);
        }
    }

    /** Rolls a hash along the file, looking for the base's blocks. */
    private byte[] encode() {
        int leaving = 1;
        for (int i = 0; i < BLOCK; i++) {
            leaving *= MULTIPLIER;
        }
        put(file.length);
        int at = 0;
        int hash = 0;
        while (at + BLOCK <= file.length) {
            hash = at == written ? hash(file, at) : hash * MULTIPLIER + file[at + BLOCK - 1] - file[at - 1] * leaving;
            // After a changed cell or an inserted row, the base most likely goes on where it left off.
            boolean found = copy(copiedUpTo + at - written, at) || copy(copiedUpTo, at) || copy(blocks[slot(hash)], at);
            at = found ? written : at + 1;
        }
        step(file.length, copiedUpTo, 0);
        return steps.toByteArray();
    }

    /** Takes the match around these two places, if it is long enough. */
    private boolean copy(int from, int at) {
        if (from > base.length - BLOCK || base[from] != file[at] || base[from + BLOCK - 1] != file[at + BLOCK - 1]) {
            return false;
        }
        int ahead = Arrays.mismatch(base, from, base.length, file, at, file.length);
        ahead = ahead < 0 ? file.length - at : ahead;
        int back = 0;
        while (back < from && at - back > written && base[from - back - 1] == file[at - back - 1]) {
            back++;
        }
        if (ahead < BLOCK || back + ahead < SHORTEST_COPY) {
            return false;
        }
        step(at - back, from - back, back + ahead);
        return true;
    }

    private void step(int at, int from, int length) {
        put(at - written);
        steps.write(file, written, at - written);
        put(length);
        int jump = from - copiedUpTo;
        put((jump << 1) ^ (jump >> 31));
        copiedUpTo = from + length;
        written = at + length;
    }

    private int slot(int hash) {
        return (hash * 0x9E3779B1) >>> shift;
    }

    private static int hash(byte[] bytes, int start) {
        int hash = 0;
        for (int i = start; i < start + BLOCK; i++) {
            hash = hash * MULTIPLIER + bytes[i];
        }
        return hash;
    }

    private void put(int number) {
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            steps.write((rest & 0x7F) | 0x80);
        }
        steps.write(rest);
    }

    private static int number(ByteBuffer steps) {
        int number = 0;
        for (int bits = 0; ; bits += 7) {
            byte next = steps.get();
            number |= (next & 0x7F) << bits;
            if (next >= 0) {
                return number;
            }
        }
    }
}
