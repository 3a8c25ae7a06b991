/**
 * Turns an {@code Audit} into HTML: the report, its complaints, and a site's index.
 *
 * <p>Presenters choose what to say and word it; the templates lay it out. Neither works out a
 * figure.
 */
package org.plumbline.report.page;
