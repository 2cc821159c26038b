package org.intrica.dist;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * An archive with one top folder, whose modes and owners do not depend on who builds it. Nearly all of it is jars, so
 * it is not compressed again.
 */
final class Archive implements AutoCloseable {
    private static final int READABLE = 0644;
    private static final int EXECUTABLE = 0755;
    private static final int BUFFER = 1 << 16;

    private final ArchiveOutputStream<?> out;
    private final Header header;
    private final String top;
    private final Set<String> folders = new HashSet<>();

    private interface Header {
        void write(String name, int size, int mode) throws IOException;
    }

    private Archive(ArchiveOutputStream<?> out, String top, Header header) {
        this.out = out;
        this.top = top;
        this.header = header;
    }

    static Archive tar(Path file, String top) throws IOException {
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(Deflater.NO_COMPRESSION);
        gzip.setBufferSize(BUFFER);
        OutputStream blocks =
                new BufferedOutputStream(new GzipCompressorOutputStream(Files.newOutputStream(file), gzip), BUFFER);
        TarArchiveOutputStream tar = new TarArchiveOutputStream(blocks, "UTF-8");
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
        return new Archive(tar, top, (name, size, mode) -> {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(size);
            entry.setMode(mode);
            tar.putArchiveEntry(entry);
        });
    }

    static Archive zip(Path file, String top) throws IOException {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file);
        zip.setMethod(ZipArchiveEntry.STORED);
        return new Archive(zip, top, (name, size, mode) -> zip.putArchiveEntry(new ZipArchiveEntry(name)));
    }

    void addProgram(String name, String text) throws IOException {
        write(top + "/" + name, text.getBytes(StandardCharsets.UTF_8), EXECUTABLE);
    }

    void addText(String name, String text) throws IOException {
        add(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void add(String name, byte[] content) throws IOException {
        write(top + "/" + name, content, READABLE);
    }

    /** Adds a file, or a folder with all that it holds. */
    void addTree(String name, Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            add(name, Files.readAllBytes(path));
            return;
        }
        for (Path child : Release.children(path)) {
            addTree(name + "/" + child.getFileName(), child);
        }
    }

    private void write(String name, byte[] content, int mode) throws IOException {
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            String folder = name.substring(0, slash + 1);
            if (folders.add(folder)) {
                header.write(folder, 0, EXECUTABLE);
                out.closeArchiveEntry();
            }
        }
        header.write(name, content.length, mode);
        out.write(content);
        out.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
