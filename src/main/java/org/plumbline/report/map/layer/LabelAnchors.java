package org.plumbline.report.map.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.geometry.MapGeometry.Disc;

/** Where each district's name and pie go. */
public final class LabelAnchors {
  private LabelAnchors() {}

  /**
   * By district: its site, or else its unit nearest its centre of area, which unlike the centre
   * itself is always inside. Absent for a district that the plan does not use.
   */
  public static List<Optional<GridPoint>> of(MapGeometry geometry, PlanLayer layer) {
    return among(geometry, layer, unit -> true);
  }

  /** The same, as if these were the only units. */
  public static List<Optional<GridPoint>> among(
      MapGeometry geometry, PlanLayer layer, IntPredicate units) {
    List<List<Disc>> members =
        Stream.<List<Disc>>generate(ArrayList::new).limit(layer.districts()).toList();
    Assignment main = layer.main();
    IntStream.range(0, main.units())
        .filter(units.and(main::places))
        .forEach(unit -> members.get(main.district(unit)).add(geometry.units().get(unit)));
    layer.parts().stream()
        .filter(part -> units.test(part.unit()))
        .forEach(part -> members.get(part.district()).add(geometry.units().get(part.unit())));
    return IntStream.range(0, members.size())
        .mapToObj(
            district ->
                middle(members.get(district))
                    .map(middle -> site(geometry, layer, district).orElse(middle)))
        .toList();
  }

  /** A graph's clusters are the audited plan's districts, whatever this plan calls them. */
  private static Optional<GridPoint> site(MapGeometry geometry, PlanLayer layer, int district) {
    int site = geometry.isGeographic() ? district : layer.identity(district);
    return site < geometry.sites().size()
        ? geometry.sites().get(site).map(Disc::centre)
        : Optional.empty();
  }

  private static Optional<GridPoint> middle(List<Disc> units) {
    double area = 0;
    double x = 0;
    double y = 0;
    for (Disc unit : units) {
      double weight = 1 + (double) unit.radius() * unit.radius();
      area += weight;
      x += weight * unit.centre().x();
      y += weight * unit.centre().y();
    }
    GridPoint centre = GridPoint.nearest(x / area, y / area);
    return units.stream().map(Disc::centre).min(Comparator.comparingDouble(centre::distance));
  }
}
