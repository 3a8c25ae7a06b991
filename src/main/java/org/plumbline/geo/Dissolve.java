package org.plumbline.geo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.model.Assignment;

/**
 * Merges units' shapes into their districts', by dropping shared edges or else by overlay. Exact:
 * no border is moved or simplified.
 */
public final class Dissolve {
  private Dissolve() {}

  /** Each district's units that have a shape, ascending. */
  public static Map<Integer, List<Integer>> unitsByDistrict(
      List<Geometry> shapes, Assignment assignment) {
    return IntStream.range(0, shapes.size())
        .filter(unit -> assignment.places(unit) && !shapes.get(unit).isEmpty())
        .boxed()
        .collect(Collectors.groupingBy(assignment::district, TreeMap::new, Collectors.toList()));
  }

  /** The union of these units' shapes, of which there is at least one. */
  public static Geometry union(List<Geometry> shapes, List<Integer> units) {
    List<Geometry> parts = units.stream().map(shapes::get).toList();
    return parts.size() == 1
        ? parts.get(0)
        : alongSharedEdges(parts).orElseGet(() -> OverlayNGRobust.union(parts));
  }

  /** Many times faster than an overlay, but right only where neighbours share their vertices. */
  private static Optional<Geometry> alongSharedEdges(List<Geometry> parts) {
    try {
      Geometry all =
          parts.get(0).getFactory().createGeometryCollection(parts.toArray(Geometry[]::new));
      return Optional.of(CoverageUnion.union(all))
          .filter(union -> !union.isEmpty() && union.isValid());
    } catch (TopologyException notACoverage) {
      return Optional.empty();
    }
  }
}
