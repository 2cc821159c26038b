package org.intrica.study.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.PlainFiles;

/**
 * Exchanges a folder's results for those in a hidden folder within it. All earlier files leave before a new one comes,
 * and provenance.json leaves first and comes last, so the folder never shows two runs, and is whole if it has that
 * file. Wherever this stops, {@link #settle} completes or undoes it from what is on the disk.
 */
final class Swap {
    private static final String PREFIX = ".intrica-";

    private final Path folder;
    private final Path hidden;
    private final Path incoming;
    private final Path outgoing;
    private final Path kept;

    private Swap(Path hidden) {
        this.folder = hidden.getParent();
        this.hidden = hidden;
        this.incoming = hidden.resolve("new");
        this.outgoing = hidden.resolve("earlier");
        this.kept = hidden.resolve("kept");
    }

    static Swap in(Path folder) {
        return new Swap(folder.resolve(PREFIX + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())));
    }

    /** Those that other runs have begun in the folder and not settled. */
    static List<Swap> unsettled(Path folder) {
        return Stream.ofNullable(folder.toFile().list((parent, name) -> name.startsWith(PREFIX))).flatMap(Stream::of)
                .filter(name -> name.matches(PREFIX + "\\p{XDigit}{16}")).map(folder::resolve)
                .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)).map(Swap::new).toList();
    }

    /** Where the new file of this name is prepared. */
    Path staged(String name) {
        return incoming.resolve(name);
    }

    /** Moves the prepared files in, of which provenance.json must be the last. */
    void run(List<String> names, EarlierFiles earlier) throws IOException {
        Map<String, Path> leaving = new LinkedHashMap<>();
        for (int i = names.size() - 1; i >= 0; i--) {
            String name = names.get(i);
            AtomicFiles.checkReplaceable(folder.resolve(name));
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                leaving.put(name, earlier.mayGo(name, staged(name)) ? outgoing : kept);
            }
        }
        earlier.staleBeside(leaving.keySet()).forEach(name -> leaving.put(name, outgoing));
        Files.createDirectory(outgoing);
        for (Map.Entry<String, Path> each : leaving.entrySet()) {
            move(folder.resolve(each.getKey()), each.getValue().resolve(each.getKey()));
        }
        for (String name : names) {
            move(staged(name), folder.resolve(name));
        }
    }

    /**
     * Leaves the folder with the new results if all have come, and else with the earlier ones.
     *
     * @return a warning for each file of the user's that has had to take another name
     */
    List<String> settle() throws IOException {
        boolean undo = !Files.notExists(staged(StudyFiles.PROVENANCE)) && Files.exists(outgoing);
        if (undo) {
            takeBack();
        }
        List<String> warnings = new ArrayList<>(restore(kept));
        if (undo) {
            warnings.addAll(restore(outgoing));
        }
        for (String subfolder : OutputNames.SUBFOLDERS) {
            if (Files.isDirectory(folder.resolve(subfolder), LinkOption.NOFOLLOW_LINKS)
                    && Files.exists((undo ? incoming : outgoing).resolve(subfolder))) {
                // This fails, as it should, unless we have emptied it.
                folder.resolve(subfolder).toFile().delete();
            }
        }
        // In this order, what a kill leaves does not look like a swap that has begun.
        PlainFiles.deleteTree(outgoing);
        PlainFiles.deleteTree(hidden);
        return warnings;
    }

    private void takeBack() throws IOException {
        Provenance.Written record = Provenance.read(staged(StudyFiles.PROVENANCE));
        for (String name : record.hashes().keySet()) {
            if (Files.notExists(staged(name)) && record.isAsWritten(folder, name)) {
                move(folder.resolve(name), staged(name));
            }
        }
    }

    private List<String> restore(Path from) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Path file : PlainFiles.tree(from).stream()
                .filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                .sorted(Comparator.comparing(path -> path.endsWith(StudyFiles.PROVENANCE))).toList()) {
            Path place = folder.resolve(from.relativize(file));
            Path free = Files.exists(place, LinkOption.NOFOLLOW_LINKS) ? AtomicFiles.numbered(place) : place;
            move(file, free);
            if (!free.equals(place)) {
                warnings.add(place + " was written or edited outside a study, so it is kept as " + free.getFileName()
                        + " and the study's own takes its name.");
            }
        }
        return warnings;
    }

    /** Never over another file. */
    private static void move(Path from, Path to) throws IOException {
        AtomicFiles.makeFolder(to.getParent());
        Files.move(from, to);
    }
}
