/** Puts files on disk without losing any that were there. */
package org.plumbline.report.folder;
