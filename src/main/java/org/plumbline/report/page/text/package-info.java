/** The report's wording: sentences from the bundles, and numbers rounded for people. */
package org.plumbline.report.page.text;
