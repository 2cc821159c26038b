package org.intrica.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.intrica.api.InputException;

/** Standard output that remembers why it failed, which a {@code PrintStream} does not tell. */
final class StandardOutput extends OutputStream {
    private static final int TYPE_BITS = 0xf000;
    private static final int PIPE = 0x1000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private IOException failure;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (failure == null) {
                out.write(bytes, from, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Why some of the output is lost. A reader such as {@code head} that has had enough loses nothing. */
    Optional<InputException> loss() {
        return Optional.ofNullable(failure).filter(cause -> !isPipe(cause))
                .map(cause -> new InputException("it is incomplete (" + cause.getMessage() + ")",
                        "Send it to a disk that has free space.").at("standard output"));
    }

    /** The system's message may be in any language. */
    private static boolean isPipe(IOException cause) {
        try {
            return String.valueOf(cause.getMessage()).contains("pipe")
                    || ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_BITS) == PIPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
