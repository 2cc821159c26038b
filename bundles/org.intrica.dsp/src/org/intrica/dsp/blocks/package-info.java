/** Lazy views of a recording that are computed in blocks, for the filtering steps and for an estimator's bands. */
package org.intrica.dsp.blocks;
