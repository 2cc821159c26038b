package org.intrica.core.files;

import java.util.stream.IntStream;
import org.intrica.api.InputException;

/**
 * A kind of file that later releases must still open. Its versions count up from 1.
 *
 * @param what how a message calls such a file, with its verb, as in "the recipe has"
 * @param newest the version that this release writes, and the last that it reads
 */
public record StoredFormat(String what, int newest) {
    /** Whether a file that states this version is from a later release. */
    public boolean isNewer(String version) {
        return version.matches("[1-9]\\d*([.,]\\d+){0,2}") && !isKnown(version);
    }

    private boolean isKnown(String version) {
        return IntStream.rangeClosed(1, newest).anyMatch(known -> version.matches(known + "([.,]0+){0,2}"));
    }

    /**
     * Checks the version that a file states.
     *
     * @throws InputException without a place, if this release cannot read it
     */
    public void require(String version) {
        if (!isKnown(version)) {
            throw refusal(version);
        }
    }

    /** The fault, without a place, of a file whose version this release cannot read. */
    public InputException refusal(String version) {
        return isNewer(version)
                ? new InputException(what + " format " + version + ", and the newest that this release reads is format "
                        + newest, "Use the release of Intrica that wrote the file, or a later one.")
                : new InputException(what + " format '" + version + "', which is no version",
                        "Put back the number that Intrica wrote; this release writes " + newest + ".");
    }
}
