/** Words the details that come with each of the papers' constructions. */
package org.plumbline.report.page.yardstick;
