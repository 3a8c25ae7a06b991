/**
 * The limits on adoptable plans, one class each. Where the reference plan already breaks a limit,
 * the limit is widened just enough to admit it.
 */
package org.plumbline.search.constraint;
