package org.plumbline.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.Request;
import org.plumbline.format.Table;
import org.plumbline.model.Backdrop;

/** Reads what the map draws beneath the districts. */
final class BackdropReader {
  private static final List<String> NAME_COLUMNS = List.of("name", "fullname", "street", "label");

  private BackdropReader() {}

  static Backdrop read(Reading reading, List<Geometry> roads) {
    Entry section = reading.root().at("map");
    Optional<String> tiles = section.at("tiles").text();
    if (tiles.isPresent()
        && !(tiles.get().matches("https?://[^\\s\"'<>;]+")
            && Stream.of("{z}", "{x}", "y}").allMatch(tiles.get()::contains))) {
      section.at("tiles").reject("give a web address with {z}, {x} and {y} in it, inside quotes.");
    }
    List<Geometry> features =
        section.at("context").isGiven() ? context(reading, section.at("context")) : roads;
    return new Backdrop(features, tiles, section.at("attribution").text());
  }

  private static List<Geometry> context(Reading reading, Entry key) {
    Table table = reading.files().table(key, Request.ANY);
    if (!table.hasShapes()) {
      throw key.fault("%s has no shapes. Give a map of roads, water or the like.", table.name());
    }
    Rows rows = Rows.of(table);
    List<Geometry> shapes =
        reading
            .earth()
            .place(
                new Georeference.Layer(
                    table.name(), rows.shapes(), table.crs(), reading.root().at("map").at("crs")));
    Optional<Field> names = rows.usual(NAME_COLUMNS);
    List<Geometry> features = new ArrayList<>();
    for (int row = 0; row < shapes.size(); row++) {
      Geometry shape = shapes.get(row);
      if (!shape.isEmpty() && shape.getDimension() > 0) {
        String name = names.isPresent() ? names.get().text(row) : "";
        shape.setUserData(name.isEmpty() ? null : name);
        features.add(shape);
      }
    }
    return List.copyOf(features);
  }
}
