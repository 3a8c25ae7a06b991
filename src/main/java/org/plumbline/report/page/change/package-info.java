/** Shows who bears the change from one plan to another. */
package org.plumbline.report.page.change;
