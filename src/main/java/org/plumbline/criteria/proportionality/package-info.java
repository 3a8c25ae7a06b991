/**
 * Proportionality, after Procaccia, Robinson and Tucker-Foltz: does each group get its share of the
 * best that seats and reach would allow it?
 */
package org.plumbline.criteria.proportionality;
