/**
 * Reads the units and their counts, joined by id or by location, and warns of counts that do not
 * fit.
 */
package org.plumbline.study.units;
