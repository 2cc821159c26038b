package org.intrica.study.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.SidecarReader;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Hashes;
import org.intrica.core.files.RecordingFiles;
import org.intrica.core.files.RecordingFiles.Sidecars;
import org.intrica.study.marks.RecordingMarks;

/** A recording's file, whose content is hashed once and must then stay as it is. */
public final class Input {
    private final String name;
    private final Path path;
    private final RecordingMarks marks;
    private Identity identity;
    private List<FileState> seen = List.of();

    /**
     * What was read, and with what.
     *
     * @param sha256 the hash of the file
     * @param companions the hashes of the other files that its reader needs, and of its sidecars
     * @param sidecars which sidecars amend it, and with what
     */
    public record Identity(Extension<RecordingReader> reader, String sha256, List<String> companions,
            List<Extension<SidecarReader>> sidecarReaders, List<String> sidecars) {
        String fingerprint() {
            return String.join(" ", reader.id(), reader.revision(), reader.plugin().build(), sha256,
                    companions.toString(), sidecars.toString());
        }
    }

    /** The state of its files when a reading began. */
    record Watch(List<FileState> states) {
        /**
         * Call it before anything that was read is kept or used.
         *
         * @throws InputException if a file has changed since
         */
        void check() {
            requireAll(states, FileState::isCurrent);
        }
    }

    /** Its files as they are now, the recording's own first. */
    private record Parts(Extension<RecordingReader> reader, List<Sidecars> sidecars, List<FileState> states) { }

    /** A file, with the name that results give it and the user's marks. */
    public Input(String name, Path path, RecordingMarks marks) {
        this.name = name;
        this.path = path;
        this.marks = marks;
    }

    /** The name that results give it. */
    public String name() {
        return name;
    }

    /** Where it is. */
    public Path path() {
        return path;
    }

    /** The user's decisions about it. */
    public RecordingMarks marks() {
        return marks;
    }

    /**
     * Its reader and hashes.
     *
     * @throws InputException if it cannot be read, or has changed since it was
     */
    public synchronized Identity identify(Catalogue catalogue) {
        if (identity == null) {
            requireAll(seen, FileState::looksUnwritten);
            Parts parts = parts(catalogue);
            identity = hash(parts);
            seen = parts.states();
        }
        return identity;
    }

    /**
     * Call it before the recording is opened.
     *
     * @throws InputException if it is no longer what this run has hashed or read
     */
    synchronized Watch watch(Catalogue catalogue) {
        Parts parts = parts(catalogue);
        if (identity == null) {
            requireAll(seen, FileState::looksUnwritten);
        } else if (!parts.states().equals(seen) && !hash(parts).fingerprint().equals(identity.fingerprint())) {
            throw changed(path);
        }
        seen = parts.states();
        return new Watch(seen);
    }

    /**
     * Does work that reads it once more, after it was measured.
     *
     * @throws InputException if it is no longer what was measured
     */
    public <T> T whileUnchanged(Catalogue catalogue, Supplier<T> work) {
        Watch files = watch(catalogue);
        T result = work.get();
        files.check();
        return result;
    }

    private Parts parts(Catalogue catalogue) {
        RecordingFiles files = new RecordingFiles(catalogue);
        Extension<RecordingReader> reader = files.readerFor(path);
        List<Sidecars> sidecars = files.sidecarsOf(path);
        try {
            return new Parts(reader, sidecars, Stream.of(List.of(path), reader.instance().companions(path),
                    sidecars.stream().flatMap(found -> found.files().stream()).toList()).flatMap(List::stream)
                    .map(FileState::of).toList());
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private Identity hash(Parts parts) {
        List<String> hashes = parts.states().stream().map(FileState::file).map(Hashes::ofFile).toList();
        requireAll(parts.states(), FileState::isCurrent);
        return new Identity(parts.reader(), hashes.get(0), hashes.subList(1, hashes.size()),
                parts.sidecars().stream().map(Sidecars::reader).toList(),
                parts.sidecars().stream().map(this::describe).toList());
    }

    /** The files' names count, since cached warnings quote them. */
    private String describe(Sidecars found) {
        return String.join(" ", found.reader().id(), found.reader().revision(), found.reader().plugin().build(),
                path.getFileName().toString(), found.files().stream().map(Path::getFileName).toList().toString());
    }

    private static void requireAll(List<FileState> states, Predicate<FileState> unchanged) {
        for (FileState state : states) {
            if (!unchanged.test(state)) {
                throw changed(state.file());
            }
        }
    }

    private static InputException changed(Path file) {
        return new InputException(file, "the recording changed during the run",
                "Run again when nothing writes to its files.");
    }
}
