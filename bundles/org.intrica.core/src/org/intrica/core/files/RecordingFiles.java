package org.intrica.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.api.io.ReadOptions;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingReader.Match;
import org.intrica.api.io.RecordingWriter;
import org.intrica.api.io.SidecarReader;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Participant;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;

/** Opens and writes recordings with the catalogue's readers and writers. */
public final class RecordingFiles {
    private static final int HEAD_BYTES = 4096;

    private final Catalogue catalogue;

    /** Uses this catalogue's readers and writers. */
    public RecordingFiles(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Whether some reader declares the file's suffix. */
    public boolean hasRecordingSuffix(Path file) {
        return catalogue.all(Kind.READER).stream().anyMatch(reader -> declaresSuffix(reader, file));
    }

    /** The other files of the recording that a file names by its suffix; none if it cannot be read. */
    public List<Path> companionsOf(Path file) {
        try {
            Extension<RecordingReader> reader = readerFor(file);
            return declaresSuffix(reader, file) ? reader.instance().companions(file) : List.of();
        } catch (Exception | Error e) {
            // Its fault is reported when it is opened.
            return List.of();
        }
    }

    private static boolean declaresSuffix(Extension<?> extension, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return extension.suffixes().stream().anyMatch(suffix -> name.endsWith("." + suffix));
    }

    /**
     * The reader for a file: one that is certain, else the one of the file's suffix, else one that finds it possible.
     *
     * @throws InputException if there is none, or the file is missing or empty
     */
    public Extension<RecordingReader> readerFor(Path file) {
        byte[] head = head(file);
        record Candidate(Extension<RecordingReader> reader, int rank) { }
        return catalogue.all(Kind.READER).stream().map(reader -> new Candidate(reader, rank(reader, file, head)))
                .filter(candidate -> candidate.rank() > 0).max(Comparator.comparingInt(Candidate::rank))
                .map(Candidate::reader).orElseThrow(() -> new InputException(file, "the format is not recognised",
                        "Intrica reads: " + catalogue.all(Kind.READER).stream().map(Extension::name)
                                .collect(Collectors.joining("; ")) + ". Convert the file, or add a reader plug-in."));
    }

    private static int rank(Extension<RecordingReader> reader, Path file, byte[] head) {
        Match match;
        try {
            match = reader.instance().recognise(file, head.clone());
        } catch (Exception | Error e) {
            // A broken reader must not keep others from their files. It fails aloud on files of its own suffix.
            match = Match.NO;
        }
        return (match == Match.CERTAIN ? 4 : 0) + (declaresSuffix(reader, file) ? 2 : 0)
                + (match == Match.POSSIBLE ? 1 : 0);
    }

    private static byte[] head(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder", "Name a recording, or run 'study' on the folder.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length == 0) {
                throw new InputException(file, "the file is empty", "Copy or export the recording again.");
            }
            return head;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** The sidecars that one extension found for a recording. */
    public record Sidecars(Extension<SidecarReader> reader, List<Path> files) { }

    /**
     * The sidecars of a recording, for each working extension that finds any.
     *
     * @throws InputException if a folder cannot be searched
     */
    public List<Sidecars> sidecarsOf(Path file) {
        return catalogue.working(Kind.SIDECAR).stream()
                .map(reader -> new Sidecars(reader, guarded(reader, file, () -> reader.instance().find(file))))
                .filter(found -> !found.files().isEmpty()).toList();
    }

    /**
     * The recordings in a folder, by the first working cohort source that knows its layout; otherwise none.
     *
     * @throws InputException if the folder is of that layout but faulty
     */
    public List<Participant> listedIn(Path folder, Warnings warnings) {
        return catalogue.working(Kind.COHORT).stream().map(source -> guarded(source, folder,
                        () -> source.instance().list(folder, this::hasRecordingSuffix, warnings)))
                .filter(listed -> !listed.isEmpty()).findFirst().orElse(List.of());
    }

    /**
     * Opens a recording, with what its sidecars add. Its channels then have distinct labels.
     *
     * @throws InputException if it cannot be read
     */
    public Recording open(Path file, ReadOptions options) {
        Extension<RecordingReader> reader = readerFor(file);
        Recording recording = guarded(reader, file, () -> reader.instance().open(file, options));
        try {
            for (Sidecars found : sidecarsOf(file)) {
                Recording soFar = recording;
                recording = guarded(found.reader(), file,
                        () -> found.reader().instance().amend(soFar, file, found.files(), options.warnings()));
            }
            Recording amended = recording;
            return guarded(reader, file, () -> withDistinctLabels(amended, options.warnings()));
        } catch (InputException e) {
            recording.close();
            throw e;
        }
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    /** Whatever goes wrong in an extension becomes a fault of the file. */
    private static <T> T guarded(Extension<?> extension, Path file, Reading<T> reading) {
        try {
            return Objects.requireNonNull(reading.get());
        } catch (InputException e) {
            throw e.at(file.toString());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(file, e.getCause());
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(file, "the " + extension + " failed on it (" + e + ")",
                    "Check that the file is whole, and tell the authors of " + extension.plugin().name() + ".");
        }
    }

    private static Recording withDistinctLabels(Recording recording, Warnings warnings) {
        // Results use two names for the recording as a whole, which no channel may take.
        Set<String> taken = new HashSet<>(Set.of(Feature.MEAN, Feature.ALL, ""));
        Set<String> inFile = recording.channels().stream().map(Channel::label).collect(Collectors.toSet());
        List<Channel> channels = new ArrayList<>();
        for (Channel channel : recording.channels()) {
            String label = channel.label();
            String stem = label.isEmpty() ? "unnamed" : label;
            for (int copy = 2; taken.contains(label) || copy > 2 && inFile.contains(label); copy++) {
                label = stem + " #" + (channel.label().isEmpty() ? channels.size() + copy - 1 : copy);
            }
            if (!label.equals(channel.label()) && !channel.label().isEmpty()) {
                warnings.warn("The label '" + channel.label() + "' is already in use, so channel "
                        + (channels.size() + 1) + " is called '" + label + "'.");
            }
            taken.add(label);
            channels.add(channel.withLabel(label));
        }
        return Recordings.withChannels(recording, channels);
    }

    /**
     * The writer for a file's suffix.
     *
     * @throws InputException if there is none
     */
    public Extension<RecordingWriter> writerFor(Path file) {
        List<Extension<RecordingWriter>> writers = catalogue.all(Kind.WRITER);
        Optional<Extension<RecordingWriter>> found =
                writers.stream().filter(writer -> declaresSuffix(writer, file)).findFirst();
        return found.orElseThrow(() -> new InputException(file, "no format is written under this suffix",
                "End the name with " + writers.stream().flatMap(writer -> writer.suffixes().stream())
                        .map(suffix -> "." + suffix).collect(Collectors.joining(", ")) + "."));
    }

    /** Writes a recording atomically, in the format of the file's suffix. */
    public void write(Recording recording, Path file, Warnings warnings) {
        AtomicFiles.write(file, content(recording, file, warnings));
    }

    /** The same, but another file of that name is kept under a numbered one, with a warning. */
    public void writeKeeping(Recording recording, Path file, Warnings warnings) {
        AtomicFiles.writeKeeping(file, content(recording, file, warnings), warnings);
    }

    private AtomicFiles.Content<OutputStream> content(Recording recording, Path file, Warnings warnings) {
        RecordingWriter writer = writerFor(file).instance();
        return out -> {
            try {
                writer.write(recording, out, warnings);
            } catch (InputException e) {
                throw e.at(file.toString());
            }
        };
    }
}
