/** Proves a cost that no feasible plan of a search problem goes below. */
package org.plumbline.search.bound;
