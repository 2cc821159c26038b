package org.intrica.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.intrica.api.signal.Quantisation;

/** How a file stores one number. */
public enum SampleType {
    /** A signed integer of 8 bits. */
    INT8(1),
    /** An unsigned integer of 8 bits. */
    UINT8(1),
    /** A signed integer of 16 bits. */
    INT16(2),
    /** An unsigned integer of 16 bits. */
    UINT16(2),
    /** A signed integer of 24 bits. */
    INT24(3),
    /** An unsigned integer of 24 bits. */
    UINT24(3),
    /** A signed integer of 32 bits. */
    INT32(4),
    /** An unsigned integer of 32 bits. */
    UINT32(4),
    /** A signed integer of 64 bits. */
    INT64(8),
    /** An unsigned integer of 64 bits. */
    UINT64(8),
    /** An IEEE 754 number of single precision. */
    FLOAT32(4),
    /** An IEEE 754 number of double precision. */
    FLOAT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    /** The width of a number. */
    public int bytes() {
        return bytes;
    }

    /** Whether it is a floating-point type, and so can mark a sample as missing. */
    public boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }

    /** The type's whole range at this scale; empty for floats and for integers that an {@code int} cannot hold. */
    public Optional<Quantisation> quantisation(double gain, double offset) {
        int bits = bytes * Byte.SIZE;
        return switch (this) {
            case INT8, INT16, INT24, INT32 ->
                Optional.of(new Quantisation(gain, offset, bits, -1 << bits - 1, ~(-1 << bits - 1)));
            case UINT8, UINT16, UINT24 -> Optional.of(new Quantisation(gain, offset, bits, 0, ~(-1 << bits)));
            default -> Optional.empty();
        };
    }

    /** The number at an index of a buffer, in the buffer's byte order. */
    public double get(ByteBuffer buffer, int at) {
        return switch (this) {
            case INT8 -> buffer.get(at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
            case INT16 -> buffer.getShort(at);
            case UINT16 -> buffer.getChar(at);
            case INT24 -> int24(buffer, at);
            case UINT24 -> int24(buffer, at) & 0xFFFFFF;
            case INT32 -> buffer.getInt(at);
            case UINT32 -> Integer.toUnsignedLong(buffer.getInt(at));
            case INT64 -> buffer.getLong(at);
            case UINT64 -> (buffer.getLong(at) >>> Integer.SIZE) * 0x1p32 + (buffer.getLong(at) & 0xFFFFFFFFL);
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
        };
    }

    static int int24(ByteBuffer buffer, int at) {
        return buffer.order() == ByteOrder.LITTLE_ENDIAN ? buffer.get(at + 2) << 16 | buffer.getChar(at)
                : buffer.get(at) << 16 | buffer.getChar(at + 1);
    }
}
