/** What all the presenters of one report share. */
package org.plumbline.report.page.view;
