package org.plumbline.synthetic;

import java.util.Random;
import org.locationtech.jts.math.Vector2D;
import org.plumbline.model.Location;

/** The lie of the land: where the place ends, how its river winds, and where on Earth it is. */
final class Terrain {
  /** Open sea, so that no real place is taken for an invented one. */
  private static final Location ORIGIN = new Location(-40, 41);

  private static final double KM_PER_DEGREE = Math.toRadians(Location.EARTH_RADIUS_KM);
  private static final double ASPECT = 0.72;

  private final double radius;
  private final double bend;
  private final double riverWidth;
  private final Ripples limits;
  private final Ripples swayEast;
  private final Ripples swayNorth;
  private final double riverPhase;

  /**
   * All in kilometres.
   *
   * @param radius from the centre to the eastern limit
   * @param bend the length of one bend of the river
   * @param riverWidth zero for a river too narrow to part the units on its banks
   */
  Terrain(double radius, double bend, double riverWidth, Random random) {
    this.radius = radius;
    this.bend = bend;
    this.riverWidth = riverWidth;
    limits = new Ripples(2.2, random);
    swayEast = new Ripples(bend * 0.6, random);
    swayNorth = new Ripples(bend * 0.6, random);
    riverPhase = 2 * Math.PI * random.nextDouble();
  }

  double radius() {
    return radius;
  }

  double riverWidth() {
    return riverWidth;
  }

  /** A line drawn with points this far apart looks smooth once it is bent. */
  double grain() {
    return bend / 36;
  }

  /** A point given as shares of the way to the eastern and the northern limit. */
  Vector2D spot(double east, double north) {
    return new Vector2D(east * radius, north * radius * ASPECT);
  }

  /** 1 at the spot, falling away like a bell whose width is a share of the radius. */
  double near(Vector2D point, double east, double north, double width) {
    double away = point.distance(spot(east, north)) / (width * radius);
    return StrictMath.exp(-away * away);
  }

  boolean contains(Vector2D point) {
    Vector2D round = new Vector2D(point.getX() / radius, point.getY() / radius / ASPECT);
    return round.length() < 1 + 0.2 * limits.at(round.normalize());
  }

  /**
   * The water's edge beside a point of the river. Even a narrow river is drawn wide enough to see.
   */
  Location shore(Vector2D midstream, double bank) {
    return locate(midstream.add(new Vector2D(0, bank * Math.max(riverWidth, grain() / 2) / 2)), 0);
  }

  /** Bends a point of the flat plan. {@code bank} is 1 north of the river and −1 south of it. */
  Location locate(Vector2D flat, double bank) {
    double x = flat.getX();
    double y = flat.getY() + bank * riverWidth / 2;
    double turn = 2 * Math.PI * x / bend + riverPhase;
    double meander = 0.075 * StrictMath.sin(turn) + 0.11 * StrictMath.sin(0.43 * turn + 1);
    double slope = 0.47 * StrictMath.cos(turn) + 0.3 * StrictMath.cos(0.43 * turn + 1);
    double reach = y / (0.42 * bend);
    // Streets lean with the river, so that they still meet it squarely.
    Vector2D bent =
        new Vector2D(
            x - 0.7 * y * slope * StrictMath.exp(-4 * reach * reach),
            y + bend * meander * StrictMath.exp(-reach * reach));
    double east = bent.getX() + 0.014 * bend * swayEast.at(bent);
    double north = bent.getY() + 0.014 * bend * swayNorth.at(bent);
    return new Location(
        ORIGIN.lon()
            + (0.96 * east - 0.28 * north)
                / KM_PER_DEGREE
                / StrictMath.cos(Math.toRadians(ORIGIN.lat())),
        ORIGIN.lat() + (0.28 * east + 0.96 * north) / KM_PER_DEGREE);
  }
}
