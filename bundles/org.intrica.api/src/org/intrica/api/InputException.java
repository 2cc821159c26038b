package org.intrica.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault that the user can mend. It is shown as {@code place: problem. remedy}, never as a stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where the fault is; empty if unknown. */
    private final String place;
    /** What is wrong. */
    private final String problem;
    /** What the user can do. */
    private final String remedy;

    /**
     * A fault whose file the caller does not know, as in a step; the host adds it.
     *
     * @param problem what is wrong, with the value found, as a clause without a full stop
     * @param remedy what to do about it, as whole sentences
     */
    public InputException(String problem, String remedy) {
        this("", problem, remedy, null);
    }

    /** A fault in a file. */
    public InputException(Path file, String problem, String remedy) {
        this(file.toString(), problem, remedy, null);
    }

    private InputException(String place, String problem, String remedy, Throwable cause) {
        super((place.isEmpty() ? "" : place + ": ") + problem + ". " + remedy, cause);
        this.place = place;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Explains a failure to read a file. */
    public static InputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file.toString(), "the file does not exist", "Check the path.", cause);
        }
        return new InputException(file.toString(), "cannot be read (" + reason(cause) + ")",
                "Check that it is a file that you may read.", cause);
    }

    /** Explains a failure to write a file or to make a folder. */
    public static InputException unwritable(Path file, IOException cause) {
        return new InputException(file.toString(), "cannot be written (" + reason(cause) + ")",
                "Choose a folder that you may write to and that has free space.", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such folder";
        }
        if (cause instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is in the way";
        }
        if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }

    /** This fault at the given place, such as a file or a file's line, unless it already names one. */
    public InputException at(String where) {
        return place.isEmpty() ? new InputException(where, problem, remedy, getCause()) : this;
    }

    /** The file or other place of the fault; empty if unknown. */
    public String place() {
        return place;
    }

    /** What is wrong. */
    public String problem() {
        return problem;
    }

    /** What the user can do. */
    public String remedy() {
        return remedy;
    }
}
