/** What {@code better-local-fairness} improves. */
package org.plumbline.criteria.local.goal;
