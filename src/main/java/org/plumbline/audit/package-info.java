/** Runs the criteria over a study's plans, and gathers every figure into an {@code Audit}. */
package org.plumbline.audit;
