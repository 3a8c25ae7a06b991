package org.plumbline.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the data among the files in a zip. */
final class ZipContents {
  private static final Set<String> MAPS =
      Set.of("shp", "geojson", "topojson", "json", "gpkg", "kml");

  private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "dbf", "xlsx");

  private final Source zip;
  private final Map<String, Source> members;

  ZipContents(Source zip, Map<String, Source> packed) throws IOException {
    this.zip = zip;
    members = KmlReader.withoutIndex(packed);
  }

  /** The only layer, or else the one that the request names. */
  String choose(Request request) {
    List<String> layers = layers(request).stream().filter(name -> !belongsToMap(name)).toList();
    return layers.size() == 1 ? layers.get(0) : request.choose(zip.name(), layers);
  }

  Source member(String name) {
    return Objects.requireNonNull(members.get(name));
  }

  /** The files that share this one's name, by their extensions. */
  Map<String, Source> sidecars(String name) {
    Map<String, Source> sidecars = new HashMap<>();
    members.forEach(
        (other, member) -> {
          if (shareStem(other, name)) {
            sidecars.put(member.extension(), member);
          }
        });
    return sidecars;
  }

  /** A map is preferred to the tables beside it, and a table to a text file such as a readme. */
  private List<String> layers(Request request) {
    List<String> maps = named(MAPS::contains);
    List<String> tables =
        named(extension -> TABLES.contains(extension) && !extension.equals("txt"));
    if (request.layer().isPresent() || (maps.isEmpty() && tables.isEmpty())) {
      return named(extension -> MAPS.contains(extension) || TABLES.contains(extension));
    }
    return maps.isEmpty() ? tables : maps;
  }

  private boolean belongsToMap(String name) {
    return Source.extension(name).equals("dbf")
        && named(MAPS::contains).stream().anyMatch(map -> shareStem(map, name));
  }

  private static boolean shareStem(String one, String other) {
    return Source.stem(one).equalsIgnoreCase(Source.stem(other));
  }

  private List<String> named(Predicate<String> extension) {
    return members.keySet().stream()
        .filter(name -> extension.test(Source.extension(name)))
        .toList();
  }
}
