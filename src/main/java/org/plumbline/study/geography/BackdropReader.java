package org.plumbline.study.geography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Backdrop;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.JoinedRows;

/** Reads what the map draws beneath the districts. */
public final class BackdropReader {
  private static final List<String> NAME_COLUMNS = List.of("name", "fullname", "street", "label");

  private BackdropReader() {}

  public static Backdrop read(ReadContext reading, List<Geometry> roads) {
    StudyKey section = reading.root().at("map");
    Optional<String> tiles = TileAddress.read(section.at("tiles"), reading.diagnostics());
    List<Geometry> features =
        section.at("context").isGiven() ? context(reading, section.at("context")) : roads;
    return new Backdrop(features, tiles, section.at("attribution").text());
  }

  private static List<Geometry> context(ReadContext reading, StudyKey key) {
    DataTable table = reading.files().table(key, ReadRequest.ANY);
    if (!table.hasShapes()) {
      throw key.fault("%s has no shapes. Give a map of roads, water or the like.", table.name());
    }
    JoinedRows rows = JoinedRows.of(table);
    List<Geometry> shapes =
        reading
            .georeference()
            .place(
                new Georeference.Layer(
                    table.name(), rows.shapes(), table.crs(), reading.root().at("map").at("crs")));
    Optional<AlignedColumn> names = rows.usual(NAME_COLUMNS);
    WaterFeatures water = new WaterFeatures(table);
    List<Geometry> features = new ArrayList<>();
    for (int row = 0; row < shapes.size(); row++) {
      Geometry shape = shapes.get(row);
      if (!shape.isEmpty() && shape.getDimension() > 0) {
        String name = names.isPresent() ? names.get().text(row) : "";
        Geometry feature =
            shape.getDimension() == 2 && !water.isWater(row, name) ? lines(shape) : shape;
        feature.setUserData(name.isEmpty() ? null : name);
        features.add(feature);
      }
    }
    return List.copyOf(features);
  }

  private static Geometry lines(Geometry shape) {
    return LinearComponentExtracter.getGeometry(shape, /* forceToLineString= */ true);
  }
}
