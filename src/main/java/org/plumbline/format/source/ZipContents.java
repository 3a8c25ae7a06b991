package org.plumbline.format.source;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.format.kml.KmlReader;

/** Finds the data among the files in a zip. */
public final class ZipContents {
  private static final Set<String> MAPS =
      Set.of("shp", "geojson", "geojsons", "geojsonl", "topojson", "json", "gpkg", "kml");

  private static final Set<String> TABLES = Set.of("csv", "tsv", "txt", "dbf", "xlsx");

  private final ByteSource zip;
  private final Map<String, ByteSource> members;

  public ZipContents(ByteSource zip, Map<String, ByteSource> packed) throws IOException {
    this.zip = zip;
    members = KmlReader.withoutIndex(packed);
  }

  /** The only layer, or else the one that the request names. */
  public String choose(ReadRequest request) {
    List<String> layers = layers(request).stream().filter(name -> !belongsToMap(name)).toList();
    return layers.size() == 1 ? layers.get(0) : request.choose(zip.name(), layers);
  }

  public ByteSource member(String name) {
    return Objects.requireNonNull(members.get(name));
  }

  /** The files that share this one's name, by their extensions. */
  public Map<String, ByteSource> sidecars(String name) {
    Map<String, ByteSource> sidecars = new HashMap<>();
    members.forEach(
        (other, member) -> {
          if (shareStem(other, name)) {
            sidecars.put(member.extension(), member);
          }
        });
    return sidecars;
  }

  /** A map is preferred to the tables beside it, and a table to a text file such as a readme. */
  private List<String> layers(ReadRequest request) {
    List<String> maps = named(MAPS::contains);
    List<String> tables =
        named(extension -> TABLES.contains(extension) && !extension.equals("txt"));
    if (request.layer().isPresent() || (maps.isEmpty() && tables.isEmpty())) {
      return named(extension -> MAPS.contains(extension) || TABLES.contains(extension));
    }
    return maps.isEmpty() ? tables : maps;
  }

  private boolean belongsToMap(String name) {
    return ByteSource.extension(name).equals("dbf")
        && named(MAPS::contains).stream().anyMatch(map -> shareStem(map, name));
  }

  private static boolean shareStem(String one, String other) {
    return ByteSource.stem(one).equalsIgnoreCase(ByteSource.stem(other));
  }

  private List<String> named(Predicate<String> extension) {
    return members.keySet().stream()
        .filter(name -> extension.test(ByteSource.extension(name)))
        .toList();
  }
}
