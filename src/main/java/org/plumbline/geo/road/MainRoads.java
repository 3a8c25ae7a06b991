package org.plumbline.geo.road;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.util.FetchMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.plumbline.geo.Antimeridian;

/** Picks the roads by which a reader can find a place on the map. */
final class MainRoads {
  private static final List<RoadClass> GREATEST_FIRST =
      List.of(
          RoadClass.MOTORWAY,
          RoadClass.TRUNK,
          RoadClass.PRIMARY,
          RoadClass.SECONDARY,
          RoadClass.TERTIARY);

  /** A lesser class is left out if it would take the map past this many points. */
  private static final int MOST_POINTS = 60_000;

  private MainRoads() {}

  static List<Geometry> within(RoadGraph roadGraph, Envelope box) {
    List<Geometry> roads = new ArrayList<>();
    for (RoadClass rank : GREATEST_FIRST) {
      List<Geometry> more = ofClass(roadGraph, rank, box);
      int points =
          Stream.concat(roads.stream(), more.stream()).mapToInt(Geometry::getNumPoints).sum();
      if (points > MOST_POINTS && !roads.isEmpty()) {
        break;
      }
      roads.addAll(more);
    }
    return List.copyOf(roads);
  }

  private static List<Geometry> ofClass(RoadGraph roadGraph, RoadClass rank, Envelope box) {
    EnumEncodedValue<RoadClass> roadClass =
        roadGraph.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    BooleanEncodedValue slipRoad =
        roadGraph.getEncodingManager().getBooleanEncodedValue(RoadClassLink.KEY);
    Map<String, LineMerger> byName = new TreeMap<>();
    for (AllEdgesIterator edge = roadGraph.getBaseGraph().getAllEdges(); edge.next(); ) {
      if (edge.get(roadClass) == rank && !edge.get(slipRoad)) {
        Geometry drawn = edge.fetchWayGeometry(FetchMode.ALL).toLineString(false);
        Geometry line = Antimeridian.around(box.centre().x, List.of(drawn)).get(0);
        if (box.intersects(line.getEnvelopeInternal())) {
          byName.computeIfAbsent(edge.getName(), name -> new LineMerger()).add(line);
        }
      }
    }
    List<Geometry> roads = new ArrayList<>();
    byName.forEach(
        (name, pieces) -> {
          for (Object merged : pieces.getMergedLineStrings()) {
            Geometry road = (Geometry) merged;
            road.setUserData(name.isEmpty() ? null : name);
            roads.add(road);
          }
        });
    return roads;
  }
}
