package org.intrica.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.intrica.api.InputException;
import org.intrica.study.Phrases;

/** Messages, questions and file choosers. Use them on the UI thread. */
public final class Dialogs {
    /** The key of a command's optional parameter that spares the user a file chooser. */
    public static final String PATH = "path";

    private static String lastFolder;

    private Dialogs() { }

    /** Shows what went wrong. A fault that is not the user's also goes to the log. */
    public static void failure(String title, Throwable failure) {
        if (!(failure instanceof InputException || failure instanceof OutOfMemoryError)) {
            Platform.getLog(Dialogs.class).error(title, failure);
        }
        MessageDialog.openError(shell(), title, explain(failure).replace("&", "&&"));
    }

    /** What went wrong, as paragraphs for the user. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException input) {
            return (input.place().isEmpty() ? "" : input.place() + "\n\n")
                    + Wording.plain(Phrases.capitalised(input.problem()) + ". " + input.remedy());
        }
        return failure instanceof OutOfMemoryError ? "There is not enough memory. Close some recordings and try again."
                : "A fault in Intrica or a plug-in: " + failure + "\n\nThe details are in "
                        + Platform.getLogFileLocation().toOSString() + ".";
    }

    /** Asks a question, and returns whether the user chose the action rather than Cancel. */
    public static boolean confirm(String title, String question, String action) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, question.replace("&", "&&"), SWT.SHEET,
                action, "Cancel") == 0;
    }

    /** The command's {@link #PATH}, or else what the user chooses. */
    public static Optional<Path> pathOf(ExecutionEvent event, Supplier<Optional<Path>> chooser) {
        return Optional.ofNullable(event.getParameter(PATH)).map(Path::of).or(chooser);
    }

    /** Lets the user choose a file with one of the suffixes, or any other. */
    public static Optional<Path> chooseFile(String title, String kind, List<String> suffixes) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setFilterNames(kind, "All files");
        dialog.setFilterExtensions(suffixes.stream()
                .flatMap(suffix -> Stream.of("*." + suffix, "*." + suffix.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(";")), "*");
        return open(dialog, title);
    }

    /** Lets the user name a file to write. The dialog asks before it names one that exists. */
    public static Optional<Path> chooseTarget(String title, String suggestedName) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return open(dialog, title);
    }

    /** Lets the user choose a folder. */
    public static Optional<Path> chooseFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return remembered(dialog.open());
    }

    private static Optional<Path> open(FileDialog dialog, String title) {
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return remembered(dialog.open());
    }

    private static Optional<Path> remembered(String chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(Path::of);
        path.map(Path::getParent).ifPresent(folder -> lastFolder = folder.toString());
        return path;
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
