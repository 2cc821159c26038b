package org.intrica.study.measure;

import java.util.List;
import java.util.stream.Collectors;
import org.intrica.core.Hashes;

/**
 * Pieces of work that do not depend on each other.
 *
 * @param unit what a piece is called, such as {@code recording}
 * @param absent what stands for the result of a piece that is left to another process
 * @param <R> the result of a piece
 */
public record Stage<R>(String name, Purpose purpose, String unit, List<Piece<R>> pieces, Packing<R> packing, R absent) {
    /** What the results are for. */
    public enum Purpose {
        /** They settle how every recording is measured. */
        PLAN,
        /** They are the recordings' measures. */
        MEASURE,
        /** They are the fits of models. */
        FIT
    }

    /** A hash that is the same in every process that comes to this very work. */
    public String identity() {
        return Hashes.ofText(pieces.stream().map(Piece::identity).collect(Collectors.joining("\n", name + "\n", "")));
    }

    /** With only the pieces at these places. */
    public Stage<R> only(List<Integer> places) {
        return new Stage<>(name, purpose, unit, places.stream().map(pieces::get).toList(), packing, absent);
    }
}
