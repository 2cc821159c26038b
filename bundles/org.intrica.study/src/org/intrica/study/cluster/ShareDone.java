package org.intrica.study.cluster;

import java.util.concurrent.CancellationException;

/** Ends a study in a process that has done its part. It passes every guard, as a cancellation does. */
final class ShareDone extends CancellationException {
    private static final long serialVersionUID = 1L;
}
