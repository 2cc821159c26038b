package org.intrica.contract;

import org.intrica.core.settings.Setting;

/** What is checked of an extension, in the order of the output. */
public enum Check {
    /** It loads, and what its entry says holds. */
    DECLARED,
    /** On ordinary input it gives what its interface and its entry promise. */
    OUTPUTS,
    REPEATABLE,
    THREAD_SAFE,
    INPUT_UNCHANGED,
    FLAT,
    SHORT,
    NON_FINITE,
    /** Other input that is rare but allowed. */
    AWKWARD,
    /** Files of another format. */
    FOREIGN,
    /** Stands for all the checks that need a call, where none can be made. */
    BEHAVIOUR;

    @Override
    public String toString() {
        return Setting.kebab(name());
    }
}
