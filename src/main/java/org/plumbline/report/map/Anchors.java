package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Ground.Disc;
import org.plumbline.report.map.ground.Spot;

/** Where each district's name and pie go. */
final class Anchors {
  private Anchors() {}

  /**
   * By district: its site, or else its unit nearest its centre of area, which unlike the centre
   * itself is always inside. Absent for a district that the plan does not use.
   */
  static List<Optional<Spot>> of(Ground ground, Plate plate) {
    return among(ground, plate, unit -> true);
  }

  /** The same, as if these were the only units. */
  static List<Optional<Spot>> among(Ground ground, Plate plate, IntPredicate units) {
    List<List<Disc>> members =
        Stream.<List<Disc>>generate(ArrayList::new).limit(plate.districts()).toList();
    Assignment main = plate.main();
    IntStream.range(0, main.units())
        .filter(units.and(main::places))
        .forEach(unit -> members.get(main.district(unit)).add(ground.units().get(unit)));
    plate.parts().stream()
        .filter(part -> units.test(part.unit()))
        .forEach(part -> members.get(part.district()).add(ground.units().get(part.unit())));
    return IntStream.range(0, members.size())
        .mapToObj(
            district ->
                middle(members.get(district))
                    .map(middle -> site(ground, plate, district).orElse(middle)))
        .toList();
  }

  /** A graph's clusters are the audited plan's districts, whatever this plan calls them. */
  private static Optional<Spot> site(Ground ground, Plate plate, int district) {
    int site = ground.isOnEarth() ? district : plate.identity(district);
    return site < ground.sites().size()
        ? ground.sites().get(site).map(Disc::centre)
        : Optional.empty();
  }

  private static Optional<Spot> middle(List<Disc> units) {
    double area = 0;
    double x = 0;
    double y = 0;
    for (Disc unit : units) {
      double weight = 1 + (double) unit.radius() * unit.radius();
      area += weight;
      x += weight * unit.centre().x();
      y += weight * unit.centre().y();
    }
    Spot centre = Spot.nearest(x / area, y / area);
    return units.stream().map(Disc::centre).min(Comparator.comparingDouble(centre::distance));
  }
}
