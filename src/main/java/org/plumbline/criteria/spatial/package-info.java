/**
 * Spatial inequality (Mota and co-authors): how much neighbouring districts differ in what they
 * have per person.
 */
package org.plumbline.criteria.spatial;
