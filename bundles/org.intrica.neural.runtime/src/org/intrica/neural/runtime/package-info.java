/**
 * Describes, trains and applies small neural networks. The arithmetic is PyTorch's, through DJL, in worker processes:
 * a JVM has one gradient collector and one seed, so it can train only one network at a time.
 *
 * @serial exclude
 */
package org.intrica.neural.runtime;
