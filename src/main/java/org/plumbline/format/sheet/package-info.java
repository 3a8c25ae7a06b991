/** Reads delimited text and Excel workbooks, and finds the table in a sheet laid out for people. */
package org.plumbline.format.sheet;
