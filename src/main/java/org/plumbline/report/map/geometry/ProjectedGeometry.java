package org.plumbline.report.map.geometry;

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
import org.plumbline.report.map.geometry.MapGeometry.Disc;

/** Projects a study that has coordinates onto a grid fine enough for its smaller units. */
final class ProjectedGeometry {
  private static final int CELLS_ACROSS_A_SMALL_UNIT = 200;
  private static final int CELLS_ACROSS_POINTS = 1 << 17;

  /** Beyond this many points, the dots run together and need no Voronoi cells. */
  private static final int MOST_POINTS_WITH_CELLS = 50_000;

  private static final int SEPARATION_CELLS = 12;

  private ProjectedGeometry() {}

  static MapGeometry of(Study study, List<Location> points) {
    List<Geometry> shapes = study.geography().shapes().orElse(List.of());
    Envelope degrees = Bounds.of(shapes);
    points.forEach(point -> degrees.expandToInclude(point.lon(), point.lat()));
    double[] widths =
        shapes.stream()
            .mapToDouble(TopologyBuilder::widthDegrees)
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    if (widths.length == 0) {
      return ofPoints(
          study, points, MercatorGrid.over(degrees, degrees.maxExtent() / CELLS_ACROSS_POINTS));
    }
    MercatorGrid grid =
        MercatorGrid.over(degrees, widths[widths.length / 10] / CELLS_ACROSS_A_SMALL_UNIT);
    List<Disc> units = new ArrayList<>();
    for (int unit = 0; unit < points.size(); unit++) {
      double side = Math.sqrt(shapes.get(unit).getArea()) / 360 / grid.cell();
      units.add(new Disc(grid.project(points.get(unit)), (int) Math.ceil(side / 2)));
    }
    Neighbours adjacency =
        study
            .geography()
            .neighbours()
            .orElseGet(() -> new PointSpacing(units.stream().map(Disc::centre).toList()).nearest());
    Topology topology = TopologyBuilder.build(shapes, grid);
    return new MapGeometry(
        MapGeometry.Kind.SHAPES, grid, units, sites(study, grid), adjacency, Optional.of(topology));
  }

  private static MapGeometry ofPoints(Study study, List<Location> points, MercatorGrid grid) {
    List<GridPoint> projected = separated(points.stream().map(grid::project).toList());
    PointSpacing spacing = new PointSpacing(projected);
    Neighbours adjacency = study.geography().neighbours().orElseGet(spacing::nearest);
    Optional<Topology> cells =
        projected.size() > 1 && projected.size() <= MOST_POINTS_WITH_CELLS
            ? Optional.of(
                TopologyBuilder.build(
                    VoronoiCells.around(projected, spacing.sparseSpacing(), grid), grid))
            : Optional.empty();
    return new MapGeometry(
        MapGeometry.Kind.POINTS, grid, spacing.dots(), sites(study, grid), adjacency, cells);
  }

  /** Units at one address are set a little apart, so that each can be seen and picked. */
  static List<GridPoint> separated(List<GridPoint> projected) {
    Map<GridPoint, Integer> repeats = new HashMap<>();
    Set<GridPoint> taken = new LinkedHashSet<>();
    for (GridPoint point : projected) {
      int index;
      do {
        index = repeats.merge(point, 1, Integer::sum) - 1;
      } while (!taken.add(point.onSpiral(index, SEPARATION_CELLS * Math.sqrt(index))));
    }
    return List.copyOf(taken);
  }

  private static List<Optional<Disc>> sites(Study study, MercatorGrid grid) {
    return study.sites().stream()
        .map(site -> site.location().map(location -> new Disc(grid.project(location), 0)))
        .toList();
  }
}
