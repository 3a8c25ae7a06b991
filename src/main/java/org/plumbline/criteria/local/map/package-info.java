/** Searches a map for deviating groups, and proves their absence where it can. */
package org.plumbline.criteria.local.map;
