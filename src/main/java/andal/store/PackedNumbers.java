package andal.store;

import java.util.Arrays;

/** Numbers in as few bytes as they need: seven bits to a byte, with the sign in the lowest bit. */
final class PackedNumbers {
    private static final int MOST_BYTES = 10;

    private byte[] bytes;
    private int position;

    /** To write from, or to read from, a position in the bytes. */
    PackedNumbers(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    void put(long number) {
        if (position + MOST_BYTES > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length + MOST_BYTES);
        }
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[position++] = (byte) (rest | 0x80);
        }
        bytes[position++] = (byte) rest;
    }

    /** With its bytes reversed, a round figure is a small number. */
    void putDouble(double number) {
        put(Long.reverseBytes(Double.doubleToRawLongBits(number)));
    }

    long get() {
        long bits = 0;
        byte next;
        int shift = 0;
        do {
            next = bytes[position++];
            bits |= (next & 0x7FL) << shift;
            shift += 7;
        } while (next < 0);
        return (bits >>> 1) ^ -(bits & 1);
    }

    double getDouble() {
        return Double.longBitsToDouble(Long.reverseBytes(get()));
    }

    /** All up to the last number that was put. */
    byte[] written() {
        return Arrays.copyOf(bytes, position);
    }
}
