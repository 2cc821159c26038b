package org.intrica.study.measure;

import java.util.List;

/** Shares a run's stages with other processes. */
public interface Spread {
    /** The result of each piece, in order. What it does in this process, it does with {@link Engine#runHere}. */
    <R> List<R> run(Stage<R> stage, Engine engine);
}
