package org.intrica.core.jars;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The files of a jar, in memory and by their paths. */
public record Archive(SortedMap<String, byte[]> files) {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** Reads a jar, which may itself have come from a jar. */
    public static Archive of(byte[] jar) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
            ZipEntry entry = in.getNextEntry();
            if (entry == null) {
                throw new ZipException("it is not a jar");
            }
            for (; entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("a name in it is not in UTF-8", e);
        }
        return new Archive(files);
    }

    /** Whether a path is that of a class which every release of Java would load. */
    public static boolean isClass(String path) {
        return path.endsWith(".class") && !path.startsWith("META-INF/") && !path.endsWith("module-info.class");
    }

    /** Its classes. */
    public List<ClassFile> classes() throws IOException {
        List<ClassFile> classes = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            try {
                if (isClass(file.getKey())) {
                    classes.add(ClassFile.of(file.getValue()));
                }
            } catch (IOException e) {
                throw new IOException(file.getKey() + ": " + e.getMessage(), e);
            }
        }
        return classes;
    }

    /** Its manifest, which is empty if it has none. */
    public Manifest manifest() throws IOException {
        return new Manifest(new ByteArrayInputStream(files.getOrDefault(JarFile.MANIFEST_NAME, new byte[0])));
    }

    /** The jar, whose bytes depend on the files alone. */
    public byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            // Whoever reads a jar as a stream expects the manifest first.
            for (String path : files.keySet().stream()
                    .sorted(Comparator.comparing(name -> !name.equals(JarFile.MANIFEST_NAME))).toList()) {
                ZipEntry entry = new ZipEntry(path);
                entry.setTimeLocal(FIXED_TIME);
                out.putNextEntry(entry);
                out.write(files.get(path));
            }
        }
        return bytes.toByteArray();
    }
}
