/**
 * How each criterion's finding is told: one {@code Presenter} for each, listed in {@code
 * Presenters}.
 */
package org.plumbline.report.page.finding;
