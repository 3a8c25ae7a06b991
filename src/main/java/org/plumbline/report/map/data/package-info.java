/** The JSON that the interactive map draws from, and its compact encoding of columns. */
package org.plumbline.report.map.data;
