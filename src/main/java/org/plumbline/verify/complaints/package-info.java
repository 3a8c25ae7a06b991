/** Checks that each complaint which is due is filed, and that each one filed is sound. */
package org.plumbline.verify.complaints;
