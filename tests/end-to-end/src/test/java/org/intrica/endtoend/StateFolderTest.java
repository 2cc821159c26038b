package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Equinox's state in a home that many runs and machines share. */
class StateFolderTest {
    @TempDir
    private Path folder;
    private Path state;

    @BeforeEach
    void writeARecording() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "1\n5\n2\n4\n");
        state = folder.resolve("home/state");
    }

    @Test
    void machinesShareNoFolderAndDeleteOnlyThoseLongUnused() throws IOException {
        Path kept = Files.createDirectories(folder.resolve("installed/plugins"));
        Files.createSymbolicLink(used("gone-1", 15).resolve("product"), kept.getParent());
        used("recent-1", 13);
        try (FileChannel channel = FileChannel.open(used("running-1", 15).resolve("lock"), StandardOpenOption.WRITE)) {
            channel.lock();
            info(new Product(folder).with("JAVA_OPTS", "-Dintrica.host=node1"));
            info(new Product(folder).with("JAVA_OPTS", "-Dintrica.host=node2"));
        }
        assertEquals(List.of("node1", "node2", "recent", "running"),
                Archives.names(state).stream().map(name -> name.split("-")[0]).toList());
        assertTrue(Files.exists(kept));
    }

    @Test
    void aRunKeepsItsFolderToItselfWhileItLasts() {
        Product.Run run = new Product(folder).shell("""
                "$INTRICA" demo >/dev/null 2>&1 &
                trap "kill -9 $!" EXIT
                until grep -qsx 'in use' home/state/*/stamp; do kill -0 $!; sleep 0.05; done
                kill -STOP $!
                "$INTRICA" info a.txt --rate 4 >/dev/null
                grep -lx 'in use' home/state/*/stamp | wc -l
                ls home/state | wc -l
                """).expecting(0);
        assertEquals(List.of("1", "2"), run.out().lines().map(String::strip).toList());
    }

    @Test
    void whatAKilledRunLeftIsNotTrusted() throws IOException {
        Product product = new Product(folder);
        info(product);
        Path own = state.resolve(Archives.names(state).get(0));
        product.shell("""
                "$INTRICA" demo >/dev/null 2>&1 &
                until grep -qsx 'in use' home/state/*/stamp; do kill -0 $!; sleep 0.05; done
                kill -9 $!
                wait $! || true
                """).expecting(0);
        Path left = Files.writeString(own.resolve("half-written"), "");
        try (Stream<Path> files = Files.walk(own.resolve("org.eclipse.core.runtime"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, "cut short");
            }
        }
        info(product);
        assertFalse(Files.exists(left) && Archives.names(state).size() == 1, "unless a new week has just begun");
    }

    @Test
    void aHomeWhoseNameEquinoxMisreadsIsNotWrittenBeside() throws IOException {
        Path homes = Files.createDirectory(folder.resolve("homes"));
        info(new Product(folder).with("INTRICA_HOME", homes.resolve("lab#1 100%").toString()));
        assertEquals(List.of(), Archives.names(homes).stream().filter(name -> !name.equals("lab#1 100%")).toList());
    }

    private Path used(String name, int daysAgo) throws IOException {
        Path lock = Files.createFile(Files.createDirectories(state.resolve(name)).resolve("lock"));
        Files.setLastModifiedTime(lock, FileTime.from(Instant.now().minus(Duration.ofDays(daysAgo))));
        return lock.getParent();
    }

    private static void info(Product product) {
        Product.Run run = product.run("info a.txt --rate 4").expecting(0);
        assertTrue(run.out().contains("1 channel"), run.out());
        assertEquals("", run.err());
    }
}
