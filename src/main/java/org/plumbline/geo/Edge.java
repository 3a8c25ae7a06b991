package org.plumbline.geo;

import org.locationtech.jts.geom.Coordinate;

/**
 * One straight piece of a unit's outline, in degrees.
 *
 * @param along the metres of its ring that come before it
 * @param closesRing whether it ends where its ring began
 */
record Edge(int unit, int ring, double along, Coordinate from, Coordinate to, boolean closesRing) {}
