/** Who bears the change from one plan to another. */
package org.plumbline.measures.change;
