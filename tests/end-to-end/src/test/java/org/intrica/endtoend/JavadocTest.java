package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Writes the Javadoc of the lasting API to target/javadoc, and allows no broken link and no missing comment. */
class JavadocTest {
    /** A comment says what needs saying: it need not have a tag for everything. */
    private static final Pattern ALLOWED =
            Pattern.compile("no @(param|return|throws).*|no main description|use of default constructor.*");

    private final Set<String> packages = ProductJars.lastingPackages().keySet();
    private final List<Path> sources = ProductJars.filesIn(Product.CHECKOUT.resolve("bundles"), "").stream()
            .map(bundle -> bundle.resolve("src")).filter(Files::isDirectory).toList();

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertEquals(List.of(), packages.stream().filter(name -> sources.stream().noneMatch(source ->
                Files.exists(source.resolve(name.replace('.', '/')).resolve("package-info.java")))).toList());
    }

    @Test
    void everyTypeAndMemberIsDocumented() {
        Path out = Product.CHECKOUT.resolve("tests/end-to-end/target/javadoc");
        List<String> options = new ArrayList<>(List.of("-quiet", "-encoding", "UTF-8", "-docencoding", "UTF-8",
                "-notimestamp", "-doctitle", "Intrica API", "-Xdoclint:all", "-Xmaxwarns", "1000000",
                "-d", out.toString(), "-classpath", ProductJars.CLASS_PATH, "-sourcepath",
                sources.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        options.addAll(packages);
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        StringWriter log = new StringWriter();
        boolean done = ToolProvider.getSystemDocumentationTool().getTask(log, null, found, null, options, null).call();
        assertEquals("", found.getDiagnostics().stream().filter(each -> each.getSource() != null
                && !ALLOWED.matcher(each.getMessage(Locale.ROOT)).matches()).map(Object::toString)
                .collect(Collectors.joining("\n")));
        assertTrue(done && Files.exists(out.resolve("index.html")), () -> log + " " + found.getDiagnostics().stream()
                .filter(each -> each.getSource() == null).toList());
    }
}
