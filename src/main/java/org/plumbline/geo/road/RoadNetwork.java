package org.plumbline.geo.road;

import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Location;

/**
 * The roads of an OpenStreetMap file that are open to one mode of travel. Safe for several threads.
 *
 * <p>Routes are the shortest, not the quickest. They keep to one-way streets and access tags, and
 * may take a ferry. Turn restrictions are not followed, and no route crosses the 180th meridian.
 */
public final class RoadNetwork {
  private static final double FURTHEST_SNAP_METRES = 10_000;

  private final RoadGraph roadGraph;
  private final TravelMode mode;
  private final DistanceWeighting weighting;
  private final EdgeFilter usable;

  private RoadNetwork(RoadGraph roadGraph, TravelMode mode) {
    this.roadGraph = roadGraph;
    this.mode = mode;
    weighting = roadGraph.weighting(mode.profile());
    usable =
        new DefaultSnapFilter(
            weighting,
            roadGraph.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(mode.profile())));
  }

  /**
   * Reads the file, or the graph that an earlier run left in the cache under the file's hash.
   *
   * @throws IOException with the reason, if the file is not sound OpenStreetMap data
   */
  public static RoadNetwork read(Path osm, String sha256, TravelMode mode, Path cache)
      throws IOException {
    OsmFile.screen(osm);
    try {
      return new RoadNetwork(new GraphCache(cache).graph(osm, sha256), mode);
    } catch (RuntimeException fault) {
      throw new IOException(reason(fault), fault);
    }
  }

  /** What is wrong with the file. Memory that ran out on GraphHopper's own thread is rethrown. */
  static String reason(Throwable fault) {
    if (fault instanceof OutOfMemoryError full) {
      throw full;
    }
    if (fault.getCause() != null) {
      return reason(fault.getCause());
    }
    String message = String.valueOf(fault.getMessage());
    if (message.contains("must not be empty")) {
      return "it holds no roads";
    }
    return message.contains("OSM")
        ? message.lines().findFirst().orElseThrow()
        : "it is damaged or cut short";
  }

  /** The main roads that meet the box, each with its name, if it has one, as its user data. */
  public List<Geometry> mainRoads(Envelope box) {
    return MainRoads.within(roadGraph, box);
  }

  TravelMode mode() {
    return mode;
  }

  /** Absent when no road is near. */
  Optional<RoadSnap> kerb(Location place) {
    return Optional.of(snap(place))
        .filter(snap -> snap.isValid() && snap.getQueryDistance() <= FURTHEST_SNAP_METRES)
        .map(snap -> RoadSnap.of(snap, weighting));
  }

  private Snap snap(Location place) {
    return roadGraph
        .getLocationIndex()
        .findClosest(place.lat(), Math.IEEEremainder(place.lon(), 360), usable);
  }

  /** The metres from each junction to a place's kerb; infinite where they pass the limit. */
  double[] treeTo(Location place, double limit) {
    Snap snap = snap(place);
    QueryGraph graph = QueryGraph.create(roadGraph.getBaseGraph(), snap);
    double[] metres = new double[graph.getNodes()];
    Arrays.fill(metres, Double.POSITIVE_INFINITY);
    ShortestPathTree tree = new ShortestPathTree(graph, weighting, true, TraversalMode.NODE_BASED);
    tree.setWeightLimit(limit);
    tree.search(snap.getClosestNode(), label -> metres[label.node] = label.weight);
    return metres;
  }

  /** A number for each junction, shared by those that can all be reached from each other. */
  int[] components() {
    int[] component = new int[roadGraph.getBaseGraph().getNodes()];
    Arrays.setAll(component, junction -> junction);
    TarjanSCC.findComponents(roadGraph.getBaseGraph(), edge -> weighting.allows(edge, false), true)
        .getComponents()
        .forEach(
            members ->
                Arrays.stream(members.toArray())
                    .forEach(junction -> component[junction] = members.get(0)));
    return component;
  }
}
