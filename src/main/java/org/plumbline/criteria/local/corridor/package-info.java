/**
 * Local fairness on lines and rings, where every candidate district is an interval and exact
 * methods apply.
 */
package org.plumbline.criteria.local.corridor;
