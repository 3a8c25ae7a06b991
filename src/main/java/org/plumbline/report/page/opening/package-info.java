/**
 * The answer with which the report opens: what changes, who fares worst, what could be done, and
 * how sure that is.
 */
package org.plumbline.report.page.opening;
