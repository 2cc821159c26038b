package org.intrica.core.jars;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a compiled class needs. Classes are named as in a jar, such as {@code java/util/List}.
 *
 * @param java the release of Java that it was compiled for
 * @param parents its superclass and interfaces
 * @param mentioned every class that its code and its members' descriptors name
 * @param reflected those that reflection may ask for, in annotations and generic types, and that it loads without
 * @param methods by name and descriptor, what each one's code uses; nothing for code that expects a missing class
 */
public record ClassFile(String name, int java, List<String> parents, Set<String> mentioned, Set<String> reflected,
        Map<String, List<Use>> methods) {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int MAJOR_VERSION_OF_JAVA_0 = 44;
    private static final Set<String> GUARDS = Set.of("java/lang/NoClassDefFoundError", "java/lang/LinkageError",
            "java/lang/ClassNotFoundException");

    /**
     * An instruction's use of a class.
     *
     * @param member the name and descriptor of a method or field; empty for the class as such
     */
    public record Use(String owner, String member) { }

    /**
     * Reads a class file of any release.
     *
     * @throws IOException if it is none, or is damaged
     */
    public static ClassFile of(byte[] content) throws IOException {
        try {
            ByteBuffer in = ByteBuffer.wrap(content);
            if (in.getInt() != MAGIC) {
                throw new IOException("it is not a class file");
            }
            return read(in);
        } catch (RuntimeException e) {
            throw new IOException("it is damaged", e);
        }
    }

    /** The package of a class, with dots; empty for the unnamed one. */
    public static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/'))).replace('/', '.');
    }

    private static ClassFile read(ByteBuffer in) throws IOException {
        in.getChar();
        int java = in.getChar() - MAJOR_VERSION_OF_JAVA_0;
        ConstantPool pool = new ConstantPool(in);
        in.getChar();
        String name = pool.className(in.getChar());
        List<String> parents = new ArrayList<>();
        int superclass = in.getChar();
        if (superclass != 0) {
            parents.add(pool.className(superclass));
        }
        for (int left = in.getChar(); left > 0; left--) {
            parents.add(pool.className(in.getChar()));
        }
        Set<String> mentioned = pool.classes();
        // The fields come first, in the form of methods without code.
        members(in, pool, mentioned);
        return new ClassFile(name, java, parents, mentioned, pool.classesInTexts(), members(in, pool, mentioned));
    }

    private static Map<String, List<Use>> members(ByteBuffer in, ConstantPool pool, Set<String> mentioned) {
        Map<String, List<Use>> members = new HashMap<>();
        for (int left = in.getChar(); left > 0; left--) {
            in.getChar();
            String name = pool.text(in.getChar());
            String descriptor = pool.text(in.getChar());
            mentioned.addAll(ConstantPool.classesIn(descriptor));
            String member = name + descriptor;
            members.put(member, List.of());
            for (int attributes = in.getChar(); attributes > 0; attributes--) {
                boolean isCode = pool.text(in.getChar()).equals("Code");
                ByteBuffer attribute = block(in);
                if (isCode) {
                    members.put(member, uses(attribute, pool));
                }
            }
        }
        return members;
    }

    private static List<Use> uses(ByteBuffer code, ConstantPool pool) {
        code.getInt();
        ByteBuffer instructions = block(code);
        for (int handlers = code.getChar(); handlers > 0; handlers--) {
            int caught = code.position(code.position() + 3 * Character.BYTES).getChar();
            if (caught != 0 && GUARDS.contains(pool.className(caught))) {
                return List.of();
            }
        }
        return Instructions.constantsOf(instructions).mapToObj(pool::use).toList();
    }

    /** Takes a length and so many bytes. */
    private static ByteBuffer block(ByteBuffer in) {
        int length = in.getInt();
        ByteBuffer block = in.slice(in.position(), length);
        in.position(in.position() + length);
        return block;
    }
}
