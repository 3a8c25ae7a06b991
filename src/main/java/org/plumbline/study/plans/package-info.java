/** Reads the sites and the given plans, matches their districts, and warns of flaws in them. */
package org.plumbline.study.plans;
