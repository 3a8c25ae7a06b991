/** Shows a board's own figures: use of seats, forecasts, walkers and splits. */
package org.plumbline.report.page.board;
