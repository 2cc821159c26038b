package org.intrica.endtoend;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The built product's command line inside this process, for a test that asks it hundreds of things. */
final class LoadedProduct implements AutoCloseable {
    private final URLClassLoader loader;

    LoadedProduct() throws IOException {
        this(ProductJars.ALL);
    }

    private LoadedProduct(List<Path> files) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : files) {
            jars.add(jar.toUri().toURL());
        }
        loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** Starts seconds sooner, since Eclipse's jars are signed, but cannot load the workbench's command. */
    static LoadedProduct withoutEclipse() throws IOException {
        return new LoadedProduct(ProductJars.ALL.stream()
                .filter(jar -> !jar.getFileName().toString().startsWith("org.eclipse.")).toList());
    }

    Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass(name);
    }

    /** Runs a command line that must succeed, given as for {@link Product#run}. */
    Product.Run run(String words, Object... more) {
        return attempt(Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(Object::toString)).toList())
                .expecting(0);
    }

    Product.Run attempt(List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            Object code = type("org.intrica.cli.Cli")
                    .getMethod("run", List.class, PrintStream.class, PrintStream.class).invoke(null, arguments,
                            new PrintStream(out, true, StandardCharsets.UTF_8),
                            new PrintStream(err, true, StandardCharsets.UTF_8));
            return new Product.Run((Integer) code, out.toString(StandardCharsets.UTF_8),
                    err.toString(StandardCharsets.UTF_8));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
