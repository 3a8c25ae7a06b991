/** The report's sections. Each class chooses what one of them says, as a list of blocks. */
package org.plumbline.report.page.section;
