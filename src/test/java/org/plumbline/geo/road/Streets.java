package org.plumbline.geo.road;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.model.Location;
import org.plumbline.model.Site;

/** Writes an OpenStreetMap file on the equator, where a step of 0.001 degrees has one length. */
final class Streets {
  static final double STEP_KM = Math.toRadians(0.001) * Location.EARTH_RADIUS_KM;

  private final Map<Location, Integer> nodes = new LinkedHashMap<>();
  private final List<String> ways = new ArrayList<>();

  static Location at(double east, double north) {
    return new Location(east / 1000, north / 1000);
  }

  /** A way with tags such as "highway=path foot=no", through steps east and north by turns. */
  Streets way(String tags, int... steps) {
    StringBuilder way = new StringBuilder("<way id='" + (ways.size() + 1) + "'>");
    for (int i = 0; i < steps.length; i += 2) {
      way.append(
          "<nd ref='"
              + nodes.computeIfAbsent(at(steps[i], steps[i + 1]), place -> nodes.size() + 1)
              + "'/>");
    }
    ways.add(way + tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>") + "</way>\n");
    return this;
  }

  /**
   * Two-way streets one step apart, in a square whose south-west corner is {@code west} steps east.
   */
  Streets grid(int west, int side) {
    for (int line = 0; line <= side; line++) {
      for (int step = 0; step < side; step++) {
        way("highway=residential", west + step, line, west + step + 1, line);
        way("highway=residential", west + line, step, west + line, step + 1);
      }
    }
    return this;
  }

  String xml() {
    StringBuilder xml =
        new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
    nodes.forEach(
        (place, id) ->
            xml.append(
                String.format(
                    Locale.ROOT,
                    "<node id='%d' lat='%.7f' lon='%.7f'/>\n",
                    id,
                    place.lat(),
                    place.lon())));
    return xml + String.join("", ways) + "</osm>\n";
  }

  RoadNetwork network(Path folder, TravelMode mode) throws IOException {
    Path file = Files.writeString(folder.resolve("streets.osm"), xml());
    return RoadNetwork.read(
        file, "%064x".formatted(xml().hashCode()), mode, folder.resolve("cache"));
  }

  static List<Site> sites(List<Location> places) {
    OptionalDouble none = OptionalDouble.empty();
    return places.stream()
        .map(place -> new Site("", "", Optional.of(place), none, none, none))
        .toList();
  }
}
