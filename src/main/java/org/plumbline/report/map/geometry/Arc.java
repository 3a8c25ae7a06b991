package org.plumbline.report.map.geometry;

/**
 * A part of a unit's boundary with one unit, or none, on its other side.
 *
 * @param shared whether it bounds the unit across too. If not, that unit has an arc of its own
 *     nearby, beyond a sliver or an overlap.
 */
public record Arc(int unit, int across, boolean shared, Polyline line) {
  public static final int NO_UNIT = -1;
}
