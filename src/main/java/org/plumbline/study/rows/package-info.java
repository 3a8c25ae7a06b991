/** Rows and columns of data files: ids, joined tables, {@code where} and amounts. */
package org.plumbline.study.rows;
