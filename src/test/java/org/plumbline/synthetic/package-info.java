/**
 * Invents the sample studies, and schools studies of any size for benchmarks.
 *
 * <p>A place is laid out on a flat plan, in kilometres, with a straight river along the x axis and
 * straight streets. {@link org.plumbline.synthetic.Terrain} bends it only when it is written. All
 * chance comes from {@link java.util.Random} and all functions from {@link StrictMath}, so the
 * files are the same on every machine.
 */
package org.plumbline.synthetic;
