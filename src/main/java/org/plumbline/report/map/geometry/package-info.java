/**
 * Where things are drawn: shapes cut into shared borders, points, or a diagram for a study with no
 * coordinates. All of it is in whole cells of one {@link
 * org.plumbline.report.map.geometry.MercatorGrid}, and none of it is used for measuring.
 */
package org.plumbline.report.map.geometry;
