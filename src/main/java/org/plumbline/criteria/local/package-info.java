/**
 * Local fairness (Agarwal, Ko, Munagala and Taylor, 2022): could people who lost in their districts
 * form a district of their own, and win it?
 *
 * <p>{@code definition} says what a deviating group is. {@code map} searches for one, and {@code
 * corridor} answers exactly on a line or ring. This package turns their results into findings and
 * complaints.
 */
package org.plumbline.criteria.local;
