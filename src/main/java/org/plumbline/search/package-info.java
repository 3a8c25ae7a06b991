/**
 * One local search that redraws a plan within {@link org.plumbline.search.Limits}. It knows an
 * {@link org.plumbline.search.Objective}, and no criterion.
 */
package org.plumbline.search;
