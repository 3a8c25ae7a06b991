package org.plumbline.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.Dissolve;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Geography;
import org.plumbline.model.Message;
import org.plumbline.model.Study;

/** The figures that depend on where districts lie. They need whole units, and a map of them. */
final class ShapeMeasures {
  private final Optional<DistrictConnectivity> connectivity;
  private final Map<Integer, HullCompactness> hullCompactness;
  private final Map<String, Message> unmeasured = new LinkedHashMap<>();

  ShapeMeasures(Study study, Allocation allocation) {
    Geography geography = study.geography();
    if (allocation instanceof Assignment plan) {
      connectivity =
          geography.neighbours().map(links -> new DistrictConnectivity(study, links, plan));
      hullCompactness =
          geography.shapes().map(shapes -> hullCompactness(shapes, plan)).orElse(Map.of());
      explainMissing(geography);
    } else {
      connectivity = Optional.empty();
      hullCompactness = Map.of();
      explain(
          "measures.splits-units", "pieces", "cut_edges", "polsby_popper", "reock", "convex_hull");
    }
  }

  private static Map<Integer, HullCompactness> hullCompactness(
      List<Geometry> shapes, Assignment plan) {
    Map<Integer, HullCompactness> hullCompactness = new TreeMap<>();
    Dissolve.unitsByDistrict(shapes, plan)
        .forEach(
            (district, units) ->
                HullCompactness.of(units.stream().map(shapes::get).toList())
                    .ifPresent(found -> hullCompactness.put(district, found)));
    return hullCompactness;
  }

  private void explainMissing(Geography geography) {
    if (geography.neighbours().isEmpty()) {
      explain("measures.no-neighbours", "pieces", "cut_edges");
    }
    if (geography.neighbours().isEmpty() || geography.footprints().isEmpty()) {
      explain("measures.no-perimeters", "polsby_popper");
    }
    if (geography.shapes().isEmpty()) {
      explain("measures.no-shapes", "reock", "convex_hull");
    }
  }

  private void explain(String reason, String... figures) {
    Arrays.stream(figures).forEach(figure -> unmeasured.put(figure, Message.of(reason)));
  }

  OptionalInt pieces() {
    return connectivity.stream().mapToInt(DistrictConnectivity::pieces).findFirst();
  }

  OptionalInt pieces(int district) {
    return connectivity.stream().mapToInt(each -> each.pieces(district)).findFirst();
  }

  OptionalInt cutEdges() {
    return connectivity.stream().mapToInt(DistrictConnectivity::cutEdges).findFirst();
  }

  OptionalDouble polsbyPopper(int district) {
    return connectivity.map(each -> each.polsbyPopper(district)).orElse(OptionalDouble.empty());
  }

  OptionalDouble reock(int district) {
    return Stream.ofNullable(hullCompactness.get(district))
        .mapToDouble(HullCompactness::reock)
        .findFirst();
  }

  OptionalDouble convexHull(int district) {
    return Stream.ofNullable(hullCompactness.get(district))
        .mapToDouble(HullCompactness::convexHull)
        .findFirst();
  }

  Map<String, Message> unmeasured() {
    return unmeasured;
  }
}
