/**
 * What the pages and the map both make HTML with: the templates, and the files that are inlined.
 */
package org.plumbline.report.html;
