/** Finds the rows of a table that are sums of other rows, which would count people twice. */
package org.plumbline.format.totals;
