package org.intrica.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.intrica.api.Warnings;
import org.intrica.core.files.AtomicFiles;
import org.intrica.study.output.Table;

/** A command's two streams: results on one, and everything else on the other. */
record Console(PrintStream out, PrintStream err) {
    /** News of a run, which takes the place of a progress bar on a terminal. */
    void tell(String message) {
        err.println((ProgressBar.TERMINAL ? ProgressBar.ERASE_LINE : "") + message);
    }

    void warn(String message) {
        err.println("warning: " + message);
    }

    void error(String message) {
        err.println("error: " + message);
    }

    /** Warnings about one file. */
    Warnings about(Path file) {
        return message -> warn(file + ": " + message);
    }

    void write(AtomicFiles.Content<Writer> content) {
        try {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(Table table, boolean json) {
        write(json ? table::writeJson : table::writeTsv);
    }
}
