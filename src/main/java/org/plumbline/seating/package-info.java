/**
 * The model of people, seats and reach that proportionality and envy share.
 *
 * <p>A <em>cohort</em> is a group, by its index, or the people in no group, who come last. Units
 * that reach the same sites form a <em>reach class</em>, within which members of one cohort are
 * interchangeable. An <em>option</em> is one site of one reach class.
 */
package org.plumbline.seating;
