/** Turns an {@code Audit} into its published folder. Nothing here computes a figure. */
package org.plumbline.report;
