/** One {@code Presenter} for each criterion, with its charts and tables. */
package org.plumbline.report.page.finding;
