/**
 * Envy-freeness, after Procaccia, Robinson and Tucker-Foltz, and Yamaguchi and co-authors: would a
 * group do better in the seats that another holds?
 */
package org.plumbline.criteria.envy;
