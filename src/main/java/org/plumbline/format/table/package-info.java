/** The table that every reader returns, and the reading of its cells as numbers. */
package org.plumbline.format.table;
