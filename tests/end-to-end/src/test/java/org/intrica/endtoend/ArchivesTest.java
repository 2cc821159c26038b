package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** What can be said of every system's archive without starting it. */
class ArchivesTest {
    private static final String OWN_SYSTEM = "(ai\\.djl\\.pytorch\\.natives|org\\.eclipse\\.swt\\.(gtk|win32|cocoa)).*";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"linux-x86_64, linux, gtk, x86_64, linux-x86_64, libtorch.so",
        "windows-x86_64, win32, win32, x86_64, win-x86_64, torch.dll",
        "macos-aarch64, macosx, cocoa, aarch64, osx-aarch64, libtorch.dylib"})
    void anArchiveIsWholeForItsSystemAndHoldsNothingOfAnother(String system, String os, String ws, String arch,
            String pytorch, String torch) throws Exception {
        Path top = Archives.unpack(system, folder.resolve("unpacked"));
        Path plugins = top.resolve("plugins");
        checkTexts(top, os.equals("win32"));
        List<String> ids = ids(plugins);
        assertEquals(List.of("ai.djl.pytorch.natives." + pytorch, "org.eclipse.swt." + ws + "." + os + "." + arch),
                ids.stream().filter(id -> id.matches(OWN_SYSTEM)).toList());
        assertEquals(common(ids(Product.LAUNCHER.resolveSibling("plugins"))), common(ids));
        assertEquals(Archives.names(Product.LAUNCHER.resolveSibling("features")),
                Archives.names(top.resolve("features")));
        try (ZipFile natives = new ZipFile(Product.find(plugins, "ai.djl.pytorch.natives.*").toFile())) {
            assertNotNull(natives.getEntry("pytorch/cpu/" + pytorch + "/" + torch));
        }
        checkLicences(top, ids);
        checkDocuments(top);
        assertEquals(List.of(), unresolved(plugins, os, ws, arch));
    }

    @Test
    void theChecksumsAreThoseOfEveryOtherFile() throws IOException {
        String checked = new Product(folder).with("RELEASE", Archives.RELEASE.toString()).with("LC_ALL", "C").shell("""
                cd "$RELEASE"
                if command -v sha256sum >&2; then sha256sum -c SHA256SUMS; else shasum -a 256 -c SHA256SUMS; fi
                """).expecting(0).out();
        assertEquals(Archives.names(Archives.RELEASE).stream().filter(name -> !name.equals("SHA256SUMS"))
                .map(name -> name + ": OK").toList(), checked.lines().toList());
    }

    /** That the site is whole is shown by the archives, which p2 installs from it alone. */
    @Test
    void theUpdateSiteOffersEveryFeatureInItsCategory() throws IOException {
        try (ZipFile content = new ZipFile(Archives.SITE.resolve("content.jar").toFile())) {
            String xml = new String(content.getInputStream(content.getEntry("content.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            String category = Arrays.stream(xml.split("<unit ")).filter(unit -> unit.contains("p2.type.category"))
                    .findFirst().orElseThrow();
            assertEquals(Archives.names(Product.CHECKOUT.resolve("features")).stream()
                    .filter(name -> name.endsWith(".feature")).toList(),
                    Pattern.compile("name='([\\w.]+)\\.feature\\.group'").matcher(category).results()
                            .map(match -> match.group(1)).sorted().toList());
        }
    }

    @Test
    void bothLaunchersGiveJavaTheSameOptions() throws IOException {
        Path launchers = Product.CHECKOUT.resolve("releng/launchers");
        assertEquals(options(launchers.resolve("intrica")), options(launchers.resolve("intrica.cmd")));
    }

    private static List<String> options(Path script) throws IOException {
        return Pattern.compile("(-XX:|-Xm|--enable|-D(?!intrica))[\\w.+=-]+").matcher(Files.readString(script))
                .results().map(match -> match.group().replaceFirst("\\.$", "")).distinct().sorted().toList();
    }

    private static void checkTexts(Path top, boolean windows) throws IOException {
        String launcher = windows ? "intrica.cmd" : "intrica";
        assertEquals(List.of("README.txt", "THIRD-PARTY-LICENSES.md", "api", "features", launcher, "licenses", "manual",
                "plugins"), Archives.names(top));
        for (String name : List.of("README.txt", launcher)) {
            String text = Files.readString(top.resolve(name));
            assertEquals(String.join(windows ? "\r\n" : "\n", text.split("\\R", -1)), text, name);
        }
        assertTrue(Files.readString(top.resolve("README.txt")).contains(launcher + " demo"));
        if (!windows) {
            assertTrue(PosixFilePermissions.toString(Files.getPosixFilePermissions(top.resolve(launcher)))
                    .startsWith("rwx"));
        }
    }

    private static void checkDocuments(Path top) throws IOException {
        for (ManualPage page : ManualPage.all()) {
            Path shipped = top.resolve("manual").resolve(Product.CHECKOUT.relativize(page.file()));
            assertTrue(Files.exists(shipped), shipped.toString());
            for (String link : page.relativeLinks()) {
                assertTrue(Files.exists(shipped.resolveSibling(link.split("#", 2)[0])), link + " in " + shipped);
            }
        }
        assertTrue(Files.exists(top.resolve("api/src/org/intrica/api/estimate/ChannelEstimator.java")));
        assertTrue(Files.exists(top.resolve("api/schema/estimators.exsd")));
    }

    private static void checkLicences(Path top, List<String> ids) throws IOException {
        List<String[]> rows = Files.readAllLines(top.resolve("THIRD-PARTY-LICENSES.md")).stream()
                .filter(line -> line.startsWith("| ")).skip(1).map(line -> line.substring(2).split(" \\| ")).toList();
        assertEquals(ids.stream().filter(id -> !id.startsWith("org.intrica.")).toList(),
                rows.stream().filter(row -> !row[1].isEmpty()).map(row -> row[0]).toList());
        rows.forEach(row -> assertFalse(row[3].matches(".*(?<!L)GPL(?!.*GCC-exception).*"), row[2]));
        assertTrue(Files.readString(top.resolve("licenses/org.apache.commons.math3/META-INF/NOTICE.txt"))
                .startsWith("Apache Commons Math"));
    }

    private static List<String> ids(Path plugins) throws IOException {
        return Archives.names(plugins).stream().map(name -> name.replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "")).toList();
    }

    private static List<String> common(List<String> ids) {
        return ids.stream().filter(id -> !id.matches(OWN_SYSTEM)).toList();
    }

    /** The bundles that Equinox cannot resolve when it is told that it runs on that system. */
    private List<String> unresolved(Path plugins, String os, String ws, String arch) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow().newFramework(Map.of(
                "osgi.os", os, "osgi.ws", ws, "osgi.arch", arch, Constants.FRAMEWORK_OS_NAME, os,
                Constants.FRAMEWORK_PROCESSOR, arch.replace('_', '-'),
                Constants.FRAMEWORK_STORAGE, folder.resolve("state").toString()));
        framework.init();
        try {
            for (String name : Archives.names(plugins)) {
                if (!name.startsWith("org.eclipse.osgi_")) {
                    framework.getBundleContext().installBundle("reference:" + plugins.resolve(name).toUri());
                }
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
            return Arrays.stream(framework.getBundleContext().getBundles())
                    .filter(bundle -> bundle.getState() == Bundle.INSTALLED).map(Bundle::getSymbolicName).toList();
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}
