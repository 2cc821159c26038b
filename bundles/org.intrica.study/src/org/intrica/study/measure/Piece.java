package org.intrica.study.measure;

import java.util.Optional;

/**
 * Work that gives the same result on any machine, such as one recording's measures or one fit.
 *
 * @param <R> its result
 */
public interface Piece<R> {
    /** What messages call it. */
    String name();

    /** Text that tells it from other work, and that is made without reading a recording. */
    String identity();

    /** Roughly the part of a cluster's task that it fills. */
    double share();

    /** Its result, if the cache has it. Ask before the piece is handed to another process. */
    Optional<R> finished();

    /** What another process made of it, or a failure if that process may have read other files than this one. */
    default R accept(R made) {
        return made;
    }

    /** Does it, with these threads for itself. */
    R run(Workers workers);
}
