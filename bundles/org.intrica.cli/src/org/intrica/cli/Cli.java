package org.intrica.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.intrica.api.InputException;
import org.intrica.api.command.Command;
import org.intrica.core.Catalogue;
import org.intrica.core.Kind;
import org.intrica.core.files.OnExit;

/** The command line: finds the command in the catalogue, and turns what goes wrong into one message. */
public final class Cli {
    private Cli() { }

    /** Runs on a plain class path, without OSGi and without drop-ins. */
    public static void main(String[] arguments) {
        System.exit(runOnStandardStreams(arguments));
    }

    static int runOnStandardStreams(String[] arguments) {
        StandardOutput standard = new StandardOutput();
        PrintStream out = new PrintStream(new BufferedOutputStream(standard), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // What a plug-in or its library prints must not get among the results.
        System.setOut(err);
        OnExit strayExit = StrayExit.watch(err);
        int code;
        try {
            code = run(List.of(arguments), out, err);
        } finally {
            strayExit.withdraw();
            out.flush();
        }
        standard.loss().ifPresent(loss -> err.println("error: " + loss.getMessage()));
        return standard.loss().isPresent() ? Command.FAILED : code;
    }

    /** Runs one command line and returns its exit code. */
    public static int run(List<String> arguments, PrintStream out, PrintStream err) {
        try {
            return dispatch(arguments, out, err);
        } catch (InputException e) {
            err.println("error: " + e.getMessage());
        } catch (InvalidPathException e) {
            err.println("error: " + e.getInput() + ": this is not a valid path. Check the name.");
        } catch (OutOfMemoryError e) {
            err.println("error: there is not enough memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
        } catch (CancellationException e) {
            err.println("Stopped. Finished work is in the cache, so the same command goes on from there.");
        } catch (RuntimeException | LinkageError e) {
            err.println("error: a fault in Intrica or a plug-in: " + e + ". Please report it with the lines below.");
            e.printStackTrace(err);
        }
        return Command.FAILED;
    }

    private static int dispatch(List<String> arguments, PrintStream out, PrintStream err) {
        Catalogue catalogue = Catalogue.installed();
        String first = arguments.isEmpty() ? "help" : arguments.get(0);
        List<String> rest = arguments.stream().skip(1).toList();
        if (first.equals("--version")) {
            out.println(catalogue.software());
            return Command.DONE;
        }
        if (!List.of("help", "--help", "-h").contains(first)) {
            return catalogue.require(Kind.COMMAND, first).instance().run(rest, out, err);
        }
        if (!rest.isEmpty()) {
            return catalogue.require(Kind.COMMAND, rest.get(0)).instance().run(List.of("--help"), out, err);
        }
        out.println(catalogue.software() + ": complexity biomarkers from EEG recordings. For research use only.");
        out.println();
        out.println("Usage: intrica COMMAND [OPTIONS]");
        out.println();
        Columns.print(out, "  ", catalogue.all(Kind.COMMAND).stream()
                .map(command -> List.of(command.id(), command.name())).toList());
        out.println();
        out.println("'intrica COMMAND --help' explains a command, and 'intrica demo' is a good start.");
        out.println("'intrica --version' prints the version.");
        return Command.DONE;
    }
}
