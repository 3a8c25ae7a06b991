/** Searches a map for the strongest groups, and proves their absence where it can. */
package org.plumbline.criteria.local.map;
