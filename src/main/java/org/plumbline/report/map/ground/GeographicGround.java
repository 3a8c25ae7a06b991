package org.plumbline.report.map.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.Bounds;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.report.map.ground.Ground.Disc;

/** Puts a study that has coordinates on a grid fine enough for its smaller units. */
final class GeographicGround {
  private static final int CELLS_ACROSS_A_SMALL_UNIT = 200;
  private static final int CELLS_ACROSS_POINTS = 1 << 17;

  /** Beyond this many, dots are specks that run together, and need no land around them. */
  private static final int MOST_POINTS_WITH_CELLS = 50_000;

  private static final int NUDGE_CELLS = 12;

  private GeographicGround() {}

  static Ground ground(Study study, List<Location> points) {
    List<Geometry> shapes = study.geography().shapes().orElse(List.of());
    Envelope degrees = Bounds.of(shapes);
    points.forEach(point -> degrees.expandToInclude(point.lon(), point.lat()));
    double[] widths =
        shapes.stream()
            .mapToDouble(MeshBuilder::widthDegrees)
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    if (widths.length == 0) {
      return ofPoints(study, points, Grid.over(degrees, degrees.maxExtent() / CELLS_ACROSS_POINTS));
    }
    Grid grid = Grid.over(degrees, widths[widths.length / 10] / CELLS_ACROSS_A_SMALL_UNIT);
    List<Disc> units = new ArrayList<>();
    for (int unit = 0; unit < points.size(); unit++) {
      double side = Math.sqrt(shapes.get(unit).getArea()) / 360 / grid.cell();
      units.add(new Disc(grid.spot(points.get(unit)), (int) Math.ceil(side / 2)));
    }
    Neighbours touching =
        study
            .geography()
            .neighbours()
            .orElseGet(() -> new Spacing(units.stream().map(Disc::centre).toList()).nearest());
    Mesh mesh = MeshBuilder.build(shapes, grid);
    return new Ground(
        Ground.Kind.SHAPES, grid, units, sites(study, grid), touching, Optional.of(mesh));
  }

  private static Ground ofPoints(Study study, List<Location> points, Grid grid) {
    List<Spot> spots = apart(points.stream().map(grid::spot).toList());
    Spacing spacing = new Spacing(spots);
    Neighbours touching = study.geography().neighbours().orElseGet(spacing::nearest);
    Optional<Mesh> cells =
        spots.size() > 1 && spots.size() <= MOST_POINTS_WITH_CELLS
            ? Optional.of(MeshBuilder.build(Cells.around(spots, spacing.sparse(), grid), grid))
            : Optional.empty();
    return new Ground(
        Ground.Kind.POINTS, grid, spacing.dots(), sites(study, grid), touching, cells);
  }

  /** Units at one address are set a little apart, so that each can be seen and picked. */
  static List<Spot> apart(List<Spot> spots) {
    Map<Spot, Integer> arrivals = new HashMap<>();
    Set<Spot> taken = new LinkedHashSet<>();
    for (Spot spot : spots) {
      int seed;
      do {
        seed = arrivals.merge(spot, 1, Integer::sum) - 1;
      } while (!taken.add(spot.onSpiral(seed, NUDGE_CELLS * Math.sqrt(seed))));
    }
    return List.copyOf(taken);
  }

  private static List<Optional<Disc>> sites(Study study, Grid grid) {
    return study.sites().stream()
        .map(site -> site.location().map(location -> new Disc(grid.spot(location), 0)))
        .toList();
  }
}
