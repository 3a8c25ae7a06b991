/**
 * The parts of a complaint that its page and the report's list share, or that need wording of their
 * own.
 */
package org.plumbline.report.page.complaint;
