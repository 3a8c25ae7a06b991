package org.plumbline.report.map.geometry;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Geography;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;

/**
 * Where a study's units and sites are drawn.
 *
 * @param units each unit's place; the radius is that of its dot, or half the size of its shape
 * @param sites absent for a site with no location; in a graph, the disc that holds its units
 * @param adjacency the units that are drawn as neighbours
 * @param topology the units' shapes, or the Voronoi cells of their points
 */
public record MapGeometry(
    Kind kind,
    MercatorGrid grid,
    List<Disc> units,
    List<Optional<Disc>> sites,
    Neighbours adjacency,
    Optional<Topology> topology) {

  /** What the study's files allow. */
  public enum Kind {
    SHAPES,
    POINTS,
    /** No coordinates, but the units form a line or a ring. */
    CORRIDOR,
    /** No coordinates: the districts are laid out by which touch which. */
    GRAPH
  }

  /** A place and a radius, in cells. */
  public record Disc(GridPoint centre, int radius) {}

  /** False for a study with neither coordinates nor neighbours. */
  public static boolean exists(Study study) {
    return study.geography().points().isPresent() || study.geography().neighbours().isPresent();
  }

  public static MapGeometry of(Study study) {
    Geography geography = study.geography();
    return geography
        .points()
        .map(points -> ProjectedGeometry.of(study, points))
        .orElseGet(() -> SchematicGeometry.of(study, geography.neighbours().orElseThrow()));
  }

  /** Whether positions and distances are real. */
  public boolean isGeographic() {
    return kind == Kind.SHAPES || kind == Kind.POINTS;
  }

  /** The box around each unit. */
  public List<Envelope> boxes() {
    List<Envelope> boxes =
        units.stream()
            .map(unit -> unit.centre().around(kind == Kind.SHAPES ? 0 : unit.radius()))
            .toList();
    for (Arc arc : topology.map(Topology::arcs).orElse(List.of())) {
      Envelope bounds = arc.line().bounds();
      boxes.get(arc.unit()).expandToInclude(bounds);
      if (arc.shared()) {
        boxes.get(arc.across()).expandToInclude(bounds);
      }
    }
    return boxes;
  }
}
