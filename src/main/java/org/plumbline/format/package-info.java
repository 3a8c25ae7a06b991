/**
 * One reader for each file format, giving rows and shapes. Nothing here knows what the rows mean.
 *
 * <p>{@link org.plumbline.format.Formats} picks the reader, and every reader returns a {@link
 * org.plumbline.format.table.DataTable}. Readers open no file but the one named and its sidecars.
 */
package org.plumbline.format;
