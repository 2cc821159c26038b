package org.intrica.core.jars;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The constants of a class file, as section 4.4 of the Java Virtual Machine Specification lays them out. */
final class ConstantPool {
    private static final int TEXT = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int NAME_AND_TYPE = 12;
    private static final int METHOD_TYPE = 16;
    /** The bytes that follow each tag, bar a text's own. */
    private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;]+);");
    private static final Pattern IN_SIGNATURE = Pattern.compile("L([a-z][\\w/$]+)[;<]");

    private final ByteBuffer file;
    private final int[] tags;
    private final int[] starts;
    private final String[] texts;

    /** Reads up to the end of the pool. */
    ConstantPool(ByteBuffer in) throws IOException {
        file = in;
        tags = new int[in.getChar()];
        starts = new int[tags.length];
        texts = new String[tags.length];
        for (int i = 1; i < tags.length; i += tags[i] == LONG || tags[i] == DOUBLE ? 2 : 1) {
            tags[i] = in.get();
            starts[i] = in.position();
            int size = SIZES[tags[i]];
            if (tags[i] == TEXT) {
                size += in.getChar(starts[i]);
                texts[i] = new DataInputStream(new ByteArrayInputStream(in.array(), starts[i], size)).readUTF();
            }
            in.position(starts[i] + size);
        }
    }

    String text(int index) {
        return texts[index];
    }

    /** For an array, this is the class of its elements, or Object if they are primitive. */
    String className(int index) {
        String name = text(first(index));
        return name.startsWith("[") ? IN_DESCRIPTOR.matcher(name).results().map(match -> match.group(1)).findAny()
                .orElse("java/lang/Object") : name;
    }

    /** What a constant for a class, a field or a method stands for. */
    ClassFile.Use use(int index) {
        if (tags[index] == CLASS) {
            return new ClassFile.Use(className(index), "");
        }
        int member = second(index);
        return new ClassFile.Use(className(first(index)), text(first(member)) + text(second(member)));
    }

    /** The classes that the code names, also in the descriptors of what it calls. */
    Set<String> classes() {
        Set<String> classes = new TreeSet<>();
        for (int i = 1; i < tags.length; i++) {
            if (tags[i] == CLASS) {
                classes.add(className(i));
            } else if (tags[i] == NAME_AND_TYPE || tags[i] == METHOD_TYPE) {
                classes.addAll(classesIn(text(tags[i] == METHOD_TYPE ? first(i) : second(i))));
            }
        }
        return classes;
    }

    /** The classes in any text that has the form of a type, as those of annotations and signatures do. */
    Set<String> classesInTexts() {
        return Arrays.stream(texts).filter(text -> text != null && text.contains(";"))
                .flatMap(text -> IN_SIGNATURE.matcher(text).results()).map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    static List<String> classesIn(String descriptor) {
        return IN_DESCRIPTOR.matcher(descriptor).results().map(match -> match.group(1)).toList();
    }

    private int first(int index) {
        return file.getChar(starts[index]);
    }

    private int second(int index) {
        return file.getChar(starts[index] + Character.BYTES);
    }
}
