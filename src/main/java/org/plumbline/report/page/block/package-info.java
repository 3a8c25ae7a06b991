/** The worded pieces that a section is made of. {@code templates/blocks.html} lays each out. */
package org.plumbline.report.page.block;
