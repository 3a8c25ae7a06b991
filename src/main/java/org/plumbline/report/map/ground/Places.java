package org.plumbline.report.map.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.report.map.ground.Ground.Disc;

/** Puts a study that has coordinates on a grid fine enough for its smaller units. */
final class Places {
  private static final int CELLS_ACROSS_A_SMALL_UNIT = 200;
  private static final int CELLS_ACROSS_POINTS = 1 << 17;

  private Places() {}

  static Ground ground(Study study, List<Location> points) {
    Envelope degrees = new Envelope();
    points.forEach(point -> degrees.expandToInclude(point.lon(), point.lat()));
    List<Geometry> shapes = study.geography().shapes().orElse(List.of());
    shapes.forEach(shape -> degrees.expandToInclude(shape.getEnvelopeInternal()));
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
    Spacing spacing = new Spacing(points.stream().map(grid::spot).toList());
    Neighbours touching = study.geography().neighbours().orElseGet(spacing::nearest);
    return new Ground(
        Ground.Kind.POINTS, grid, spacing.dots(), sites(study, grid), touching, Optional.empty());
  }

  private static List<Optional<Disc>> sites(Study study, Grid grid) {
    return study.sites().stream()
        .map(site -> site.location().map(location -> new Disc(grid.spot(location), 0)))
        .toList();
  }
}
