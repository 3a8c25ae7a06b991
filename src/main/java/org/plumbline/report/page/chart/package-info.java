/**
 * Charts, drawn as SVG when the report is built.
 *
 * <p>They have no fixed width: x is a percentage and y is in pixels, so a chart stretches from a
 * phone to a projector while its text keeps its size. Colours come from CSS classes, called looks.
 */
package org.plumbline.report.page.chart;
