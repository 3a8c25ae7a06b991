/** Lines and rings, where every group is an interval and every question has an exact answer. */
package org.plumbline.criteria.local.corridor;
