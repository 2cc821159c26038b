package org.intrica.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LicencesTest {
    private static final String FFT = "org.example.fft | Fast transforms | MIT | example.org/fft";

    @TempDir
    private Path plugins;

    @Test
    void theListHoldsWhatIsShippedWithItsPartsAndNothingElse() throws IOException {
        bundle("org.example.fft");
        bundle("org.intrica.api");
        String list = list(FFT, "org.example.* | + Tables | LGPL-2.1-only | example.org/t",
                "org.other | Other | MIT | example.org/other");
        assertEquals(List.of("| org.example.fft | 1.2.3 | Fast transforms | MIT | example.org/fft |",
                "| org.example.fft |  | + Tables | LGPL-2.1-only | example.org/t |"),
                list.lines().filter(line -> line.startsWith("| org.")).toList());
    }

    @Test
    void aLibraryWithoutALineOfItsOwnIsRefused() throws IOException {
        bundle("org.example.fft.extra");
        assertRefused("org.example.fft.extra is shipped", FFT, "org.example.* | + Tables | MIT | example.org/t");
    }

    @Test
    void aJarInsideOneOfOurBundlesNeedsALineToo() throws IOException {
        bundle("org.intrica.dsp", "lib/fft.jar");
        assertRefused("org.intrica.dsp is shipped", FFT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPL-2.0-only", "AGPL-3.0-only", "MIT AND GPL-3.0-or-later", "GNU General Public License"})
    void theGplIsRefusedInALibraryAndInAPart(String licence) throws IOException {
        bundle("org.example.fft");
        assertRefused("no GPL", FFT.replace("MIT", licence));
        assertRefused("no GPL", FFT, "org.example.fft | + Tables | " + licence + " | example.org/t");
    }

    @Test
    void noticesAreFoundUnderTheirUsualNames() throws IOException {
        bundle("org.example.fft", "META-INF/NOTICE.txt", "LICENSE", "about.html", "about_files/", "about_files/mpl.txt",
                "org/example/License.class", "plugin.xml");
        assertEquals(List.of("LICENSE", "META-INF/NOTICE.txt", "about.html", "about_files/mpl.txt"),
                Library.allIn(plugins).get(0).notices());
    }

    private void assertRefused(String reason, String... lines) {
        String message = assertThrows(IllegalStateException.class, () -> list(lines)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private String list(String... lines) throws IOException {
        return Licences.parse(List.of(lines)).list(Library.allIn(plugins));
    }

    private void bundle(String id, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(plugins.resolve(id + ".jar")))) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(("Bundle-SymbolicName: " + id + ";singleton:=true\nBundle-Version: 1.2.3\n")
                    .getBytes(StandardCharsets.UTF_8));
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
            }
        }
    }
}
