package org.plumbline.geo.road;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.WeightingFactory;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.util.Constants;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * GraphHopper, set up for shortest distances in every {@link TravelMode}. Its graph lives in the
 * heap.
 */
final class RoadGraph extends GraphHopper {
  private static final Map<String, Object> OPTIONS =
      new TreeMap<>(
          Map.of(
              "graph.encoded_values",
              "car_access,foot_access,road_class,road_class_link,road_environment",
              "import.osm.ignored_highways",
              "",
              // Roads keep every bend, and so their whole length.
              "routing.way_point_max_distance",
              0,
              // Car parks and stubs cut off by the file's edge would trap whoever is nearest them.
              "prepare.min_network_size",
              200,
              // In cells of a few hundred metres.
              "index.max_region_search",
              64));

  /** Everything but the road file on which a stored graph depends. */
  static final String RECIPE = Constants.VERSION + OPTIONS;

  static {
    // GraphHopper's PBF classes come from an older protobuf, which the one that OR-Tools needs
    // would otherwise point out on standard error, once for each class.
    System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
  }

  private RoadGraph(Path folder, boolean stored) {
    GraphHopperConfig config = new GraphHopperConfig();
    OPTIONS.forEach(config::putObject);
    config.putObject("graph.location", folder.toString());
    config.putObject("graph.dataaccess.default_type", stored ? "RAM_STORE" : "RAM");
    config.setProfiles(
        Stream.of(TravelMode.values()).map(mode -> new Profile(mode.profile())).toList());
    init(config);
  }

  /** Reads an OpenStreetMap file, and stores the graph in the folder if one is given. */
  static RoadGraph build(Path osm, Optional<Path> folder) {
    // GraphHopper wants a location even when it stores nothing. None can exist inside a file.
    RoadGraph roadGraph = new RoadGraph(folder.orElse(osm.resolve("unused")), folder.isPresent());
    try (OrderedOsm ordered = OrderedOsm.of(osm)) {
      roadGraph.setOSMFile(ordered.file().toString());
      roadGraph.process(false);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return roadGraph;
  }

  static Optional<RoadGraph> restore(Path folder) {
    RoadGraph roadGraph = new RoadGraph(folder, true);
    roadGraph.setAllowWrites(false);
    return roadGraph.load() ? Optional.of(roadGraph) : Optional.empty();
  }

  DistanceWeighting weighting(String profile) {
    return new DistanceWeighting(
        getEncodingManager().getBooleanEncodedValue(VehicleAccess.key(profile)));
  }

  @Override
  protected WeightingFactory createWeightingFactory() {
    return (profile, hints, withoutTurnCosts) -> weighting(profile.getName());
  }
}
