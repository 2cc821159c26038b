package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.intrica.testing.MadeMat;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a lab has it: unpacked in an odd place, read-only, and run by an ordinary user. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LinuxArchiveTest {
    /** The shell makes the accent, since this JVM may not be able to name it. Root could write anywhere. */
    private static final String PRELUDE = """
            odd=$(printf 'EEG lab #1, 100%%25 @ caf\\303\\251?')
            top="$SHARED/$odd/top"
            user() {
                if [ "$(id -u)" = 0 ]; then setpriv --reuid=65534 --regid=65534 --clear-groups "$@"; else "$@"; fi
            }
            chmod 777 .
            """;
    private static final Pattern WINDOW_SYSTEM =
            Pattern.compile("lib(swt|gtk|gdk|awt|X11|fontconfig)\\S*|] (org.eclipse.swt|java.awt)\\S*");

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Path top = Archives.unpack("linux-x86_64", shared.resolve("unpacked"));
        shell(new Product(shared).with("TOP", top.toString()), """
                mkdir "$odd"
                mv "$TOP" "$top"
                chmod -R a-w "$top"
                """).expecting(0);
    }

    @AfterAll
    static void remove() {
        shell(new Product(shared), "chmod -R u+w \"$odd\"; rm -r \"$odd\"").expecting(0);
    }

    @Test
    void theDemoAndTheListsLoadNothingOfAWindowSystem() throws IOException {
        Product.Run run = shell(new Product(folder), """
                export JAVA_OPTS=-Xlog:class+load:file=loaded.classes%p
                traced() { user env LD_DEBUG=files LD_DEBUG_OUTPUT=loaded "$top/intrica" "$@"; }
                traced list >list
                traced plugin list >plugins
                traced demo
                cat loaded.* >all
                """).expecting(0);
        assertTrue(Files.size(Path.of(run.out().strip())) > 0);
        assertTrue(Files.readString(folder.resolve("list")).contains("lz76"));
        String plugins = Files.readString(folder.resolve("plugins"));
        assertTrue(plugins.contains("org.intrica.ui") && !plugins.contains("disabled"), plugins);
        String loaded = new String(Files.readAllBytes(folder.resolve("all")), StandardCharsets.ISO_8859_1);
        assertTrue(loaded.contains("libjvm.so"), "libraries are logged");
        assertTrue(loaded.contains("] org.intrica.report."), "classes are logged");
        assertEquals(List.of(), WINDOW_SYSTEM.matcher(loaded).results().map(MatchResult::group).distinct().toList());
    }

    @Test
    void itRunsThroughLinksToTheLauncherAndToTheFolder() {
        Product.Run run = shell(new Product(folder), """
                mkdir bin deep deep/er
                ln -s "$top" 'the folder'
                ln -s '../../the folder/intrica' deep/er/first
                ln -s ../deep/er/first bin/intrica
                ln -s deep/er short
                user 'the folder/intrica' --version
                user short/first --version
                seq 1 8 >a.txt
                PATH=$PWD/bin:$PATH
                user intrica measure a.txt --rate 1 -e lz76 >measured
                """).expecting(0);
        String version = Archives.of("linux-x86_64").getFileName().toString().split("-")[1];
        assertEquals(new Product.Run(0, ("Intrica " + version + "\n").repeat(2), ""), run);
        assertEquals("3", Tables.only(Tables.read(folder.resolve("measured")), "output=phrases", "channel=mean")
                .get("value"), "0, 0001, 111");
    }

    @Test
    void eightRunAtOnceOnANewHome() {
        Product.Run run = shell(new Product(folder), """
                seq 1 8 >a.txt
                for i in 1 2 3 4 5 6 7 8; do
                    user "$top/intrica" export a.txt --rate $i --out $i.csv >/dev/null || echo $i failed &
                done
                wait
                cat ?.csv | wc -l
                """);
        assertEquals(new Product.Run(0, 8 * 9 + "\n", ""), run);
    }

    @Test
    void itNeedsNoHomeAndLeavesNothingBehind() throws IOException {
        Product.Run run = shell(new Product(folder), """
                mkdir -m 555 locked
                mkdir -m 777 tmp
                unset INTRICA_HOME
                export JAVA_OPTS="-Djava.io.tmpdir=tmp -Duser.home=?" HOME="$PWD/locked"
                user "$top/intrica" describe lz76
                """).expecting(0);
        assertTrue(run.out().startsWith("lz76:"), run.out());
        assertEquals("", run.err());
        assertEquals(List.of("locked", "tmp"), Archives.names(folder));
        assertEquals(List.of(), Archives.names(folder.resolve("tmp")));
    }

    @Test
    void itKeepsItsPlugInsAfterItIsMoved() throws IOException {
        Product product = new Product(folder);
        LabJar.build(folder, product.dropIns().resolve("lab.jar"));
        Product.Run run = shell(product, """
                cp -R "$top" first
                chmod -R u+w first
                seq 1 8 >a.txt
                first/intrica measure a.txt --rate 1 -e roughness --no-cache >before
                mv first 'second place'
                'second place/intrica' measure a.txt --rate 1 -e roughness --no-cache >after
                cmp before after
                cat after
                """).expecting(0);
        assertEquals(1 / Math.sqrt(63.0 / 12), Double.parseDouble(Tables.only(run.rows(), "channel=mean").get("value")),
                1e-9, "steps of 1, over the SD of 1 to 8");
    }

    @Test
    void aRecentJavaGivesTheSameAndNoWarning() throws IOException {
        Optional<Path> recent = recentJava();
        assumeTrue(recent.isPresent(), "there is no Java 25 or later beside this one or in /usr/lib/jvm");
        MadeMat.V7.write(folder.resolve("a.mat"), "x fs", MadeMat.matrix(Math::sin, 2, 400), 50);
        Product.Run run = shell(new Product(folder).with("RECENT", recent.get().toString()), """
                chmod a+r a.mat
                user "$top/intrica" measure a.mat -e lz76 -e band-power --no-cache >usual
                export JAVA_HOME="$RECENT"
                user "$top/intrica" measure a.mat -e lz76 -e band-power --no-cache >recent
                cmp usual recent
                user "$top/intrica" info a.mat
                """).expecting(0);
        assertTrue(run.out().contains("MATLAB, 2 channels, 8 s"), run.out());
        assertEquals("", run.err());
    }

    private static Optional<Path> recentJava() throws IOException {
        for (Path parent : List.of(Path.of(System.getProperty("java.home")).getParent(), Path.of("/usr/lib/jvm"))) {
            for (String name : Files.isDirectory(parent) ? Archives.names(parent) : List.<String>of()) {
                Path release = parent.resolve(name).resolve("release");
                if (Files.isReadable(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[5-9]|[3-9]\\d).*")) {
                    return Optional.of(release.getParent());
                }
            }
        }
        return Optional.empty();
    }

    private static Product.Run shell(Product product, String script) {
        return product.with("SHARED", shared.toString()).shell(PRELUDE + script);
    }
}
