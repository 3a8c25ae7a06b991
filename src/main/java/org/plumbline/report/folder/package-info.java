/** Writes an output folder, and keeps the files that others added or edited. */
package org.plumbline.report.folder;
