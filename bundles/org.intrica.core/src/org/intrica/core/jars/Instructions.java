package org.intrica.core.jars;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Steps through a method's code, by chapter 6 of the Java Virtual Machine Specification. */
final class Instructions {
    private static final int IINC = 132;
    private static final int TABLESWITCH = 170;
    private static final int LOOKUPSWITCH = 171;
    private static final int GETSTATIC = 178;
    private static final int INVOKEINTERFACE = 185;
    private static final int NEW = 187;
    private static final int WIDE = 196;
    /** The length of each instruction by its opcode, twenty to a group; 0 where it varies. */
    private static final String LENGTHS = "11111111111111112323" + "32222211111111111111" + "11111111111111222221"
            + "11111111111111111111" + "11111111111111111111" + "11111111111111111111" + "11111111111131111111"
            + "11111111111113333333" + "33333333320011111133" + "33333553231133110433" + "55";

    private Instructions() { }

    /** The indices of the constants for the fields that the code touches, its calls and the classes that it makes. */
    static IntStream constantsOf(ByteBuffer code) {
        return IntStream.iterate(0, at -> at < code.limit(), at -> after(code, at)).filter(at -> {
            int opcode = Byte.toUnsignedInt(code.get(at));
            return opcode >= GETSTATIC && opcode <= INVOKEINTERFACE || opcode == NEW;
        }).map(at -> code.getChar(at + 1));
    }

    private static int after(ByteBuffer code, int at) {
        int opcode = Byte.toUnsignedInt(code.get(at));
        // A switch's table is aligned to four bytes, and follows the default's offset.
        int table = (at + 4 & ~3) + 4;
        int next = switch (opcode) {
            case TABLESWITCH -> table + 8 + 4 * (code.getInt(table + 4) - code.getInt(table) + 1);
            case LOOKUPSWITCH -> table + 4 + 8 * code.getInt(table);
            case WIDE -> at + (Byte.toUnsignedInt(code.get(at + 1)) == IINC ? 6 : 4);
            default -> at + LENGTHS.charAt(opcode) - '0';
        };
        if (next <= at) {
            throw new IllegalArgumentException("a switch has a negative length");
        }
        return next;
    }
}
