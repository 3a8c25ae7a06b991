package org.plumbline.study.units;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.InputException;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.ArealInterpolation;
import org.plumbline.study.geography.Places;
import org.plumbline.study.geography.PlacesReader;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.Formula;
import org.plumbline.study.rows.JoinedRows;

/** Reads where the rows of a join by location lie, and works out each unit's share of each row. */
final class LocatedShares {
  private final ReadContext reading;
  private final StudyKey join;
  private final DataTable table;

  LocatedShares(ReadContext reading, StudyKey join, DataTable table) {
    this.reading = reading;
    this.join = join;
    this.table = table;
  }

  /** Each row's shares, of which a row outside the units or with no location has none. */
  List<List<ArealInterpolation.Share>> among(UnitRows units, boolean roster) {
    if (!units.rows().table().hasPolygons()) {
      throw join.at("by")
          .fault(
              "%s has no polygons to find locations in. Give a map in units.file, or join by id.",
              units.file());
    }
    // The units come first, since the first layer placed fixes the study's region.
    ArealInterpolation interpolation =
        new ArealInterpolation(
            new PlacesReader(reading, reading.root().at("units"), units.rows(), units.ids())
                .polygons());
    Places places = roster ? rosterPlaces() : places(join, table);
    return join.at("weights").isGiven()
        ? byPeople(interpolation, places)
        : reading
            .workers()
            .mapInBatches(table.rows(), row -> interpolation.byArea(places.extent(row)));
  }

  private List<List<ArealInterpolation.Share>> byPeople(
      ArealInterpolation interpolation, Places places) {
    StudyKey weights = join.at("weights");
    if (!table.hasPolygons()) {
      throw weights.fault("applies only to polygons, and %s has none. Remove it.", table.name());
    }
    DataTable finer = reading.files().section(weights);
    List<Geometry> shapes =
        IntStream.range(0, finer.rows()).mapToObj(places(weights, finer)::extent).toList();
    List<Optional<List<ArealInterpolation.Share>>> shares =
        interpolation.byPeople(places.polygons(), shapes, people(weights.at("population"), finer));
    List<List<ArealInterpolation.Share>> all =
        reading
            .workers()
            .mapInBatches(
                table.rows(),
                row -> shares.get(row).orElseGet(() -> interpolation.byArea(places.extent(row))));
    long byArea =
        IntStream.range(0, table.rows())
            .filter(row -> shares.get(row).isEmpty() && all.get(row).size() > 1)
            .count();
    if (byArea > 0) {
      reading.diagnostics().warn("shared-by-area", table.name(), byArea, finer.name());
    }
    return all;
  }

  private double[] people(StudyKey key, DataTable finer) {
    Formula formula = new Formula(key, JoinedRows.of(finer), reading.diagnostics());
    int[] rows = IntStream.range(0, finer.rows()).toArray();
    List<String> missing =
        Arrays.stream(rows).filter(formula::lacks).mapToObj(finer::place).toList();
    if (missing.size() == rows.length) {
      throw key.fault("%s has no counts there. Name a column of numbers.", finer.name());
    }
    if (!missing.isEmpty()) {
      reading
          .diagnostics()
          .warn("missing-rows-as-zero", finer.name(), key.text().orElse(""), missing.size());
    }
    return formula.values(rows, rowNames(finer), reading.diagnostics());
  }

  /** The usual messages quote cells and coordinates, which here are people's homes. */
  private Places rosterPlaces() {
    try {
      return places(join, table);
    } catch (InputException quotesCells) {
      throw join.at("file")
          .fault(
              "the locations in %s cannot be used, and are not quoted because it lists people. Check that they are decimal numbers, such as -87.65, of the same place as the units. %2$s.lon and %2$s.lat name their columns, and %2$s.crs their coordinate system.",
              table.name(), join.key());
    }
  }

  private Places places(StudyKey section, DataTable rows) {
    Places places = new PlacesReader(reading, section, JoinedRows.of(rows), rowNames(rows)).read();
    if (!places.hasPoints()) {
      throw section
          .at("file")
          .fault(
              "%s has no shapes or coordinates. Name its columns in %2$s.lon and %2$s.lat.",
              rows.name(), section.key());
    }
    return places;
  }

  /** Such as "line 12". They are made on demand, since there may be millions. */
  private static List<String> rowNames(DataTable rows) {
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return rows.place(row);
      }

      @Override
      public int size() {
        return rows.rows();
      }
    };
  }
}
