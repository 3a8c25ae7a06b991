/**
 * The report's maps: the data that the browser draws, and still pictures for paper.
 *
 * <p>{@link org.plumbline.report.map.AuditMaps} is the way in. A {@link
 * org.plumbline.report.map.MapView} says what to show, and serves both as a link to the live map
 * and as the order for a picture.
 */
package org.plumbline.report.map;
