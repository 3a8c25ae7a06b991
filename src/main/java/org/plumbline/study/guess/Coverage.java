package org.plumbline.study.guess;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.format.Table;
import org.plumbline.geo.Crs;

/** Which units the other files have something to say about. Census maps come by the whole state. */
final class Coverage {
  private final Base base;
  private final Optional<Attribute> county;
  private final Set<String> counties = new TreeSet<>();

  Coverage(Base base, List<PlanSource> plans) {
    this.base = base;
    county =
        Attribute.first(base.units().columns(), "county(fp|fips)?\\d*")
            .filter(Attribute::classifiesRows);
    county.ifPresent(
        column ->
            rows()
                .filter(this::isJoined)
                .filter(nearZones(plans))
                .mapToObj(column::cell)
                .forEach(counties::add));
  }

  private IntStream rows() {
    return IntStream.range(0, base.units().rows());
  }

  private boolean isJoined(int row) {
    return base.links().stream().allMatch(link -> link.covers(base.id().cell(row)));
  }

  /** Every unit, unless all the plans are maps whose place is known. */
  private IntPredicate nearZones(List<PlanSource> plans) {
    Table units = base.units().table();
    List<Table> maps =
        plans.stream()
            .flatMap(plan -> plan.file().stream())
            .map(Dataset::table)
            .filter(Table::hasPolygons)
            .toList();
    if (maps.isEmpty() || maps.size() < plans.size() || !units.hasShapes()) {
      return row -> true;
    }
    try {
      Envelope zones = new Envelope();
      for (Table map : maps) {
        IntStream.range(0, map.rows()).mapToObj(boxes(map)).forEach(zones::expandToInclude);
      }
      IntFunction<Envelope> box = boxes(units);
      return row -> zones.intersects(box.apply(row));
    } catch (IllegalArgumentException unknownSystem) {
      return row -> true;
    }
  }

  private static IntFunction<Envelope> boxes(Table table) {
    Crs crs = table.crs().map(Crs::parse).orElse(Crs.WGS_84);
    List<Envelope> boxes =
        IntStream.range(0, table.rows())
            .mapToObj(row -> crs.toWgs84(table.shape(row).getEnvelope()).getEnvelopeInternal())
            .toList();
    return boxes::get;
  }

  private boolean narrows() {
    return !counties.isEmpty()
        && !counties.contains("")
        && counties.size() < county.orElseThrow().labels().size();
  }

  void write(StudyText text, List<Attribute> counts) {
    if (narrows()) {
      text.section(
          "where",
          "only the counties that your other files cover",
          () -> text.put(base.spelling(county.orElseThrow()), counties));
    }
    boolean unjoined =
        rows()
            .filter(row -> !narrows() || counties.contains(county.orElseThrow().cell(row)))
            .anyMatch(row -> !isJoined(row));
    if (unjoined || counts.stream().anyMatch(Attribute::hasGaps)) {
      text.guess(
          "missing",
          "skip",
          "some units have no count, and are left out; zero would count them as empty");
    }
  }
}
