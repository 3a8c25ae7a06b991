/**
 * What is drawn for each plan, worked out once for both the interactive and the static maps:
 * districts, colours, labels, links and trades.
 */
package org.plumbline.report.map.layer;
