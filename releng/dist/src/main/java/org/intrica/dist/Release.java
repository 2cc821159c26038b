package org.intrica.dist;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Packs what p2 installed from the update site for each system, and writes the licences and checksums beside it. */
public final class Release {
    private static final String LICENCES = "THIRD-PARTY-LICENSES.md";

    private final Path releng;
    private final Path out;
    private final String name;
    private final Licences licences;

    private Release(Path releng, String version) throws IOException {
        this.releng = releng;
        out = Files.createDirectories(releng.resolve("dist/target/release"));
        name = "intrica-" + version.replace("-SNAPSHOT", "");
        licences = Licences.parse(Files.readAllLines(releng.resolve("dist/licences.txt")));
    }

    /** Takes the folder {@code releng} and the version. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        new Release(Path.of(arguments[0]), arguments[1]).write();
    }

    private void write() throws IOException, NoSuchAlgorithmException {
        Path site = releng.resolve("site/target");
        Files.writeString(out.resolve(LICENCES), licences.list(Library.allIn(site.resolve("repository/plugins"))));
        for (Path installed : children(site.resolve("installed"))) {
            // For macOS, p2 makes an application's folders, but the launcher is a script.
            Path inApplication = installed.resolve("Eclipse.app/Contents/Eclipse");
            pack(Files.isDirectory(inApplication) ? inApplication : installed, installed.getFileName().toString());
        }
        Path checksums = out.resolve("SHA256SUMS");
        Files.deleteIfExists(checksums);
        StringBuilder lines = new StringBuilder();
        for (Path file : children(out)) {
            lines.append(sha256(file) + "  " + file.getFileName() + "\n");
        }
        Files.writeString(checksums, lines);
    }

    /** Leaves out p2's own records, which hold paths of this machine and which the launcher does not read. */
    private void pack(Path installed, String system) throws IOException {
        boolean windows = system.startsWith("windows");
        String lineEnd = windows ? "\r\n" : "\n";
        String launcher = windows ? "intrica.cmd" : "intrica";
        List<Library> libraries = Library.allIn(installed.resolve("plugins"));
        Path file = out.resolve(name + "-" + system + (windows ? ".zip" : ".tar.gz"));
        try (Archive archive = windows ? Archive.zip(file, name) : Archive.tar(file, name)) {
            archive.addProgram(launcher, lines(installed.resolve(launcher)).replace("\n", lineEnd));
            archive.addText("README.txt", lines(releng.resolve("dist/README.txt"))
                    .replace("LAUNCHER", windows ? ".\\intrica.cmd" : "./intrica").replace("\n", lineEnd));
            archive.addText(LICENCES, licences.list(libraries).replace("\n", lineEnd));
            for (Library library : libraries) {
                for (String notice : library.notices()) {
                    archive.add("licenses/" + library.id() + "/" + notice, library.read(notice));
                }
            }
            addDocuments(archive);
            archive.addTree("features", installed.resolve("features"));
            archive.addTree("plugins", installed.resolve("plugins"));
        }
    }

    /** What a user or a plug-in's author would otherwise need a checkout for. */
    private void addDocuments(Archive archive) throws IOException {
        Path checkout = releng.resolve("..");
        archive.addTree("manual/README.md", checkout.resolve("README.md"));
        archive.addTree("manual/docs", checkout.resolve("docs"));
        archive.addTree("api/src", checkout.resolve("bundles/org.intrica.api/src"));
        archive.addTree("api/schema", checkout.resolve("bundles/org.intrica.api/schema"));
    }

    /** A text with Unix's line ends, whichever the checkout gave it. */
    private static String lines(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
