package org.plumbline.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the zone that each unit overlaps most, by exact intersection with the zones that a spatial
 * index offers.
 *
 * <p>Shapes must be valid and in degrees. Shares are of area on the ground. A unit that is a point
 * goes to the zone that covers it. Where zones tie, as when one lies inside another, the smaller
 * wins, and then the earlier.
 */
public final class Overlay {
  public static final int NO_ZONE = -1;

  private static final double TIE = 1e-9;

  /** Less of a unit than this is only the rounding of a border that it shares with the zone. */
  private static final double SLIVER = 1e-4;

  /**
   * Zones overlap on a unit when its shares add up to this much more than the ground they cover.
   */
  private static final double OVERLAP = 0.05;

  /**
   * Where one unit goes.
   *
   * @param share how much of the unit lies in that zone
   * @param contested whether zones overlap one another on the unit
   * @param covered the sum of its shares in all zones
   * @param widthMetres the width of the part in that zone, taken as a strip; infinite if that is
   *     all of it or none
   */
  public record Match(
      int zone, double share, boolean contested, double covered, double widthMetres) {}

  private final List<PreparedGeometry> zones;
  private final double[] areas;
  private final STRtree index = new STRtree();

  /** Each zone is given as its rows' shapes, which may overlap. */
  public Overlay(List<List<Geometry>> parts) {
    zones =
        parts.stream()
            .map(shapes -> shapes.size() == 1 ? shapes.get(0) : OverlayNGRobust.union(shapes))
            .map(PreparedGeometryFactory::prepare)
            .toList();
    areas = zones.stream().mapToDouble(zone -> Geodesy.squareMetres(zone.getGeometry())).toArray();
    for (int zone = 0; zone < zones.size(); zone++) {
      index.insert(zones.get(zone).getGeometry().getEnvelopeInternal(), zone);
    }
    index.build();
  }

  /** Safe to call from several threads. */
  public Match match(Geometry unit) {
    List<Integer> candidates = new ArrayList<>();
    index.query(unit.getEnvelopeInternal(), zone -> candidates.add((Integer) zone));
    candidates.sort(
        Comparator.<Integer>comparingDouble(zone -> areas[zone])
            .thenComparing(Comparator.naturalOrder()));
    List<Geometry> pieces = new ArrayList<>();
    int best = NO_ZONE;
    double bestShare = 0;
    double total = 0;
    Geometry bestPiece = unit;
    for (int zone : candidates) {
      if (zones.get(zone).intersects(unit)) {
        boolean whole = unit.getDimension() == 0 || zones.get(zone).containsProperly(unit);
        Geometry piece =
            whole
                ? unit
                : PolygonRepair.polygonsOf(
                    OverlayNGRobust.overlay(
                        unit, zones.get(zone).getGeometry(), OverlayNG.INTERSECTION));
        double share = whole ? 1 : share(piece, unit);
        pieces.add(piece);
        total += share;
        if (share > Math.max(SLIVER, bestShare + TIE)) {
          best = zone;
          bestShare = share;
          bestPiece = piece;
        }
      }
    }
    boolean contested =
        total > bestShare + OVERLAP
            && (unit.getDimension() == 0
                || total > share(OverlayNGRobust.union(pieces), unit) + OVERLAP);
    double width =
        bestShare > 0 && bestShare < 1
            ? 2 * Geodesy.squareMetres(bestPiece) / Geodesy.perimeterMetres(bestPiece)
            : Double.POSITIVE_INFINITY;
    return new Match(best, bestShare, contested, total, width);
  }

  private static double share(Geometry piece, Geometry unit) {
    return Geodesy.squareMetres(piece) / Geodesy.squareMetres(unit);
  }
}
