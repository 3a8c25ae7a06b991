/**
 * Rechecks a published audit against its study by plain arithmetic.
 *
 * <p>The formulas here repeat those of the criteria and measures on purpose, and are written from
 * the manual: a second opinion that shared their code would share their faults.
 */
package org.plumbline.verify;
