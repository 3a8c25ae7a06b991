package org.plumbline.study.guess;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.Crs;

/** Which units the other files cover. A Census map covers a whole state. */
final class Coverage {
  private final UnitsGuess unitsGuess;
  private final Optional<ColumnProfile> county;
  private final Set<String> counties = new TreeSet<>();

  Coverage(UnitsGuess unitsGuess, List<PlanSource> plans) {
    this.unitsGuess = unitsGuess;
    county =
        ColumnProfile.first(unitsGuess.units().columns(), "county(fp|fips)?\\d*")
            .filter(ColumnProfile::classifiesRows);
    county.ifPresent(
        column ->
            rows()
                .filter(this::isJoined)
                .filter(nearZones(plans))
                .mapToObj(column::cell)
                .forEach(counties::add));
  }

  private IntStream rows() {
    return IntStream.range(0, unitsGuess.units().rows());
  }

  private boolean isJoined(int row) {
    return unitsGuess.links().stream().allMatch(link -> link.covers(unitsGuess.id().cell(row)));
  }

  /** Every unit, unless all the plans are maps whose place is known. */
  private IntPredicate nearZones(List<PlanSource> plans) {
    DataTable units = unitsGuess.units().table();
    List<DataTable> maps =
        plans.stream()
            .flatMap(plan -> plan.file().stream())
            .map(Dataset::table)
            .filter(DataTable::hasPolygons)
            .toList();
    if (maps.isEmpty() || maps.size() < plans.size() || !units.hasShapes()) {
      return row -> true;
    }
    try {
      Envelope zones = new Envelope();
      for (DataTable map : maps) {
        IntStream.range(0, map.rows()).mapToObj(boxes(map)).forEach(zones::expandToInclude);
      }
      IntFunction<Envelope> box = boxes(units);
      return row -> zones.intersects(box.apply(row));
    } catch (IllegalArgumentException unknownSystem) {
      return row -> true;
    }
  }

  private static IntFunction<Envelope> boxes(DataTable table) {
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

  void write(StudyText text, List<ColumnProfile> counts) {
    if (narrows()) {
      text.section(
          "where",
          "only the counties that your other files cover",
          () -> text.put(unitsGuess.spelling(county.orElseThrow()), counties));
    }
    boolean unjoined =
        rows()
            .filter(row -> !narrows() || counties.contains(county.orElseThrow().cell(row)))
            .anyMatch(row -> !isJoined(row));
    if (counts.stream().anyMatch(column -> unitsGuess.isSummed(column) && column.hasGaps())) {
      text.guess("missing", "zero", "some of the rows that are summed have no count");
    } else if (unjoined || counts.stream().anyMatch(ColumnProfile::hasGaps)) {
      text.guess(
          "missing",
          "skip",
          "some units have no count, and are left out; zero would count them as empty");
    }
  }
}
