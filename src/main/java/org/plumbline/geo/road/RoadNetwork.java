package org.plumbline.geo.road;

import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    EncodingManager values = roadGraph.getEncodingManager();
    EdgeFilter connected =
        new DefaultSnapFilter(
            weighting, values.getBooleanEncodedValue(Subnetwork.key(mode.profile())));
    EdgeFilter joinable = joinableFromTheSide(values);
    usable = edge -> connected.accept(edge) && joinable.accept(edge);
  }

  /**
   * Motorways, slip roads of trunk roads, tunnels, bridges and ferries are entered at their ends.
   */
  private static EdgeFilter joinableFromTheSide(EncodingManager values) {
    EnumEncodedValue<RoadClass> roadClass =
        values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    BooleanEncodedValue slipRoad = values.getBooleanEncodedValue(RoadClassLink.KEY);
    EnumEncodedValue<RoadEnvironment> environment =
        values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
    Set<RoadEnvironment> enclosed =
        EnumSet.of(RoadEnvironment.TUNNEL, RoadEnvironment.BRIDGE, RoadEnvironment.FERRY);
    return edge ->
        edge.get(roadClass) != RoadClass.MOTORWAY
            && !(edge.get(roadClass) == RoadClass.TRUNK && edge.get(slipRoad))
            && !enclosed.contains(edge.get(environment));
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
  Optional<RoadSnap> nearestRoad(Location place) {
    return Optional.of(snap(place))
        .filter(snap -> snap.isValid() && snap.getQueryDistance() <= FURTHEST_SNAP_METRES)
        .map(snap -> RoadSnap.of(snap, weighting));
  }

  private Snap snap(Location place) {
    return roadGraph
        .getLocationIndex()
        .findClosest(place.lat(), Math.IEEEremainder(place.lon(), 360), usable);
  }

  /**
   * The metres from each junction to a place's point on the road; infinite where they pass the
   * limit.
   */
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
