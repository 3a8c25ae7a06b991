/**
 * Neutral plans drawn at random, and where the given plans fall among them.
 *
 * <p>{@link org.plumbline.measures.ensemble.EnsembleSampler} sets the constraints, runs the chains,
 * scores their plans, and tests whether the chains agree.
 */
package org.plumbline.measures.ensemble;
