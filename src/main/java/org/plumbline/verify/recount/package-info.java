/** Counts plans afresh from the study, with none of the audit's code. */
package org.plumbline.verify.recount;
