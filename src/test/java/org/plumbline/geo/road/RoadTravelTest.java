package org.plumbline.geo.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.geo.road.Streets.STEP_KM;
import static org.plumbline.geo.road.Streets.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.model.Location;

class RoadTravelTest {
  private static final double HALF_METRE = 0.0005;

  @TempDir Path folder;

  //  (0,4) ════ motorway ═══> (10,4)
  //    │                         │
  //  (0,2) ─── (4,2) ──────── (10,2)     High Street
  //    │         : footway       │
  //  (0,0) ──> (4,0) ───────> (10,0)     one way
  private static Streets town() {
    return new Streets()
        .way("highway=residential oneway=yes", 0, 0, 4, 0, 7, 0, 10, 0)
        .way("highway=primary name=High", 0, 2, 4, 2, 10, 2)
        .way("highway=motorway oneway=yes", 0, 4, 10, 4)
        .way("highway=residential", 0, 0, 0, 2, 0, 4)
        .way("highway=residential", 10, 0, 10, 2, 10, 4)
        .way("highway=footway", 4, 0, 4, 2);
  }

  @ParameterizedTest(name = "{6}")
  @CsvSource(
      textBlock =
          """
      CAR,  5,    0,   8, 0,    3, along one edge
      CAR,  8,    0,   5, 0,   21, round the block against a one-way street
      FOOT, 8,    0,   5, 0,    3, walkers go both ways
      CAR,  4,    0,   4, 2,   14, cars keep off the footway
      FOOT, 4,    0,   4, 2,    2, walkers take it
      CAR,  0,    4,  10, 4,   10, cars take the motorway
      FOOT, 0,    4,  10, 4,   14, walkers keep off it
      CAR,  1, -0.5,   3, 2.25, 18.75, the ways to and from the road count
      CAR,  7,    0,   7, 0,    0, no trip at all
      CAR,  0,    0,   0, 2,    2, from the mouth of a one-way street
      """)
  void findsTheExactDistance(
      TravelMode mode,
      double east,
      double north,
      double siteEast,
      double siteNorth,
      double steps,
      String why)
      throws IOException {
    RoadTravel travel =
        new RoadTravel(
            town().network(folder, mode),
            List.of(at(east, north)),
            Streets.sites(List.of(at(siteEast, siteNorth))));

    assertThat(travel.cost(0, 0)).as(why).isCloseTo(steps * STEP_KM, within(HALF_METRE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=motorway",
        "highway=motorway_link",
        "highway=trunk_link",
        "highway=primary tunnel=yes",
        "highway=primary bridge=viaduct",
        "route=ferry motorcar=yes"
      })
  void nobodyJoinsAnEnclosedRoadFromTheSide(String tags) throws IOException {
    Streets streets =
        new Streets().way("highway=residential", 0, 0, 20, 0).way(tags, 0, 0, 0, 2, 20, 2, 20, 0);
    RoadTravel travel =
        new RoadTravel(
            streets.network(folder, TravelMode.CAR),
            List.of(at(9, 1.5)),
            Streets.sites(List.of(at(11, 0))));
    assertThat(travel.cost(0, 0)).isCloseTo(3.5 * STEP_KM, within(HALF_METRE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ways first", "repeated", "nodes inside ways"})
  void readsOverpassAnswersInAnyOrder(String form) throws IOException {
    String nodes = "<node id='2' lat='0' lon='0.004'/><node id='1' lat='0' lon='0'/>";
    String way = "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way>";
    String elements =
        switch (form) {
          case "ways first" -> way + "<relation id='1'/>" + nodes;
          case "repeated" -> nodes + way + nodes + way;
          default ->
              way.replace("ref='1'", "ref='1' lat='0' lon='0'")
                  .replace("ref='2'", "ref='2' lat='0' lon='0.004'");
        };
    Path file =
        Files.writeString(
            folder.resolve("answer.osm"),
            "<osm version='0.6'><note>n</note><meta/>" + elements + "</osm>");
    RoadNetwork roads =
        RoadNetwork.read(file, "0".repeat(64), TravelMode.CAR, folder.resolve("cache"));
    assertThat(
            new RoadTravel(roads, List.of(at(1, 0)), Streets.sites(List.of(at(4, 0)))).cost(0, 0))
        .isCloseTo(3 * STEP_KM, within(HALF_METRE));
  }

  @Test
  void namesTheMainRoadsAndLeavesOutTheRest() throws IOException {
    RoadNetwork roads = town().network(folder, TravelMode.FOOT);

    assertThat(roads.mainRoads(new Envelope(0, 1, 0, 1)))
        .extracting(Geometry::getUserData)
        .containsExactly(null, "High");
    assertThat(roads.mainRoads(new Envelope(1, 2, 0, 1))).isEmpty();
  }

  /**
   * Rows are one-way at random. Every half step is a place, so that edges are met in the middle.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void agreesWithFloydWarshallInAnyOrderOfAsking(int seed) throws IOException {
    int side = 7;
    Random random = new Random(seed);
    Streets streets = new Streets();
    Graph<Location, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (int line = 0; line <= 4 * side; line += 4) {
      for (int step = 0; step < 4 * side; step += 4) {
        boolean rim = line == 0 || line == 4 * side;
        lay(streets, graph, rim ? 0 : random.nextInt(3) - 1, step, line, step + 4, line);
        if (line % 12 == 0 || rim || random.nextInt(3) == 0) {
          lay(streets, graph, 0, line, step, line, step + 4);
        }
      }
    }
    FloydWarshallShortestPaths<Location, DefaultEdge> paths =
        new FloydWarshallShortestPaths<>(graph);
    Location corner = at(0, 0);
    List<Location> places = new ArrayList<>(graph.vertexSet());
    places.removeIf(
        place ->
            Double.isInfinite(
                paths.getPathWeight(place, corner) + paths.getPathWeight(corner, place)));
    Collections.shuffle(places, random);
    List<Location> schools = places.subList(0, 20);
    RoadNetwork roads = streets.network(folder, TravelMode.CAR);
    RoadTravel travel = new RoadTravel(roads, places, Streets.sites(schools));
    RoadTravel askedFarFirst = new RoadTravel(roads, places, Streets.sites(schools));
    askedFarFirst.sitesWithin(0, Double.POSITIVE_INFINITY);

    for (int index = 0; index < places.size(); index++) {
      int unit = index;
      double reach = travel.cost(unit, unit % 20);
      assertThat(travel.sitesWithin(unit, reach))
          .isEqualTo(
              IntStream.range(0, 20)
                  .filter(site -> askedFarFirst.cost(unit, site) <= reach)
                  .toArray());
      for (int site = 0; site < 20; site++) {
        assertThat(travel.cost(unit, site))
            .isEqualTo(askedFarFirst.cost(unit, site))
            .isCloseTo(
                2 * STEP_KM * paths.getPathWeight(places.get(unit), schools.get(site)),
                within(HALF_METRE));
      }
    }
  }

  private static void lay(
      Streets streets, Graph<Location, DefaultEdge> graph, int oneWay, int... ends) {
    streets.way("highway=residential oneway=" + List.of("-1", "no", "yes").get(oneWay + 1), ends);
    List<Location> stops =
        List.of(
            at(ends[0], ends[1]),
            at((ends[0] + ends[2]) / 2.0, (ends[1] + ends[3]) / 2.0),
            at(ends[2], ends[3]));
    stops.forEach(graph::addVertex);
    for (int half = 0; half < 2; half++) {
      if (oneWay >= 0) {
        graph.addEdge(stops.get(half), stops.get(half + 1));
      }
      if (oneWay <= 0) {
        graph.addEdge(stops.get(half + 1), stops.get(half));
      }
    }
  }

  @Test
  void holdsOnlyTheTripsNearEachSite() throws IOException {
    Streets streets = new Streets().way("highway=residential", 0, 0, 0, 1);
    IntStream.range(0, 1000)
        .forEach(step -> streets.way("highway=residential", step, 0, step + 1, 0));
    List<Location> homes = IntStream.range(0, 1000).mapToObj(step -> at(step, 0)).toList();
    List<Location> schools =
        IntStream.range(0, 100).mapToObj(school -> at(10 * school + 5, 0)).toList();
    RoadTravel travel =
        new RoadTravel(streets.network(folder, TravelMode.FOOT), homes, Streets.sites(schools));

    assertThat(travel.sitesCutOff()).containsOnly(0);
    for (int unit = 0; unit < homes.size(); unit++) {
      assertThat(travel.sitesWithin(unit, travel.cost(unit, unit / 10))).contains(unit / 10);
    }
    assertThat(travel.tripsHeld()).isLessThan(homes.size() * schools.size() / 20);
  }
}
