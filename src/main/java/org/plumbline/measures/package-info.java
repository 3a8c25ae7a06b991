/** The companion measures that the field expects beside the five criteria, and the ensemble. */
package org.plumbline.measures;
