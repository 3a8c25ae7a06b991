/** Reads how far units are from sites: from a table, by road, or in a straight line. */
package org.plumbline.study.travel;
