/**
 * The report's maps: the data that the browser draws, and static maps for paper.
 *
 * <p>{@link org.plumbline.report.map.AuditMaps} is the entry point. A {@link
 * org.plumbline.report.map.MapView} says what to show, and serves both as a link to the live map
 * and as the specification of a static map.
 */
package org.plumbline.report.map;
