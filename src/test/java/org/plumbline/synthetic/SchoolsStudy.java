package org.plumbline.synthetic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;

/**
 * A river town's elementary zones: today's, and a proposal that may close schools, and sorts
 * children further by wealth.
 */
final class SchoolsStudy {
  private static final String STUDY_FILE =
      """
      # An invented study: see notes.md.
      title: Riverton elementary zones (invented)
      kind: schools
      notes: notes.md
      units:
        file: blocks.geojson
        id: block
        name: name
        groups: {White: white, Hispanic: hispanic, Black: black, Asian: asian}
        subgroups: {Low-income: low_income}   # may overlap the groups
        forecasts: {In five years: forecast}
        regions: {Middle school: feeds}   # to count splits and small feeds
        funding: funding          # dollars that follow the block's children
        neighbours: bridges.csv   # blocks that face each other across a bridge
      sites:
        file: schools.csv
        id: school
        name: name
        lon: lon
        lat: lat
        capacity: seats
        value: rank               # percentile among the state's schools
        other-values: {Growth: growth}   # would the verdicts survive another score?
        enrolment: enrolled       # those who really attend
        funding: budget           # dollars that stay with the building
      plans:
        current: {column: current, title: Today's zones}
        proposed: {column: proposed, title: The board's proposal}
      audit: proposed
      alternatives:
        keep-regions: false       # computed plans may add splits, which their price lists
      map:
        context: context.geojson
      report:
        value-name: percentile rank among the state's schools
        currency: USD
        request: Keep today's zones until the board has weighed the alternatives in this report.
      """;

  private static final String NOTES =
      """
      **Riverton is invented.** A program made its streets, children, schools and budgets. Nothing here describes a real place or person.

      The town's elementary schools stand on both banks of a river. The school board proposes %s, and this audit compares that with today's.

      A school's score is its percentile rank in the state, from 1 to 99.
      """;

  private final Town town;
  private final Place place;
  private final int[] seats;
  private final double[] wealth;
  private final int[] current;
  private final int[] proposed;
  private final int[] middle;
  private final List<String> names;
  private final long seedOfSchools;

  SchoolsStudy(int blocks, int schools, Set<Integer> closed, long seed) {
    Random random = new Random(seed);
    town = new Town(blocks, random);
    place = town.place();
    wealth = IntStream.range(0, place.size()).mapToDouble(town::wealth).toArray();
    Zoning zoning =
        new Zoning(place, IntStream.range(0, place.size()).mapToDouble(town::children).toArray());
    seats = zoning.seats(schools);
    current = zoning.grow(seats, Zoning.Friction.NONE, 1);
    int[] open = IntStream.range(0, schools).filter(school -> !closed.contains(school)).toArray();
    int[] zones =
        zoning.grow(
            Arrays.stream(open).map(school -> seats[school]).toArray(),
            (from, to) -> 1 + 30 * Math.abs(wealth[from] - wealth[to]),
            6);
    proposed = Arrays.stream(zones).map(zone -> open[zone]).toArray();
    int[] feeds = zoning.grow(zoning.seats(Math.max(1, schools / 4)), Zoning.Friction.NONE, 1);
    middle = Arrays.stream(current).map(school -> feeds[seats[school]]).toArray();
    names = PlaceNames.draw(schools, random);
    seedOfSchools = random.nextLong();
  }

  void write(StudyFolder folder) throws IOException {
    folder.text("audit.yaml", STUDY_FILE);
    boolean closes = Arrays.stream(proposed).distinct().count() < seats.length;
    folder.text(
        "notes.md",
        NOTES.formatted(closes ? "to close one and redraw the other zones" : "new zones"));
    writeBlocks(folder);
    writeSchools(folder);
    List<Neighbours.Border> bridges = place.bridges();
    folder.table(
        "bridges.csv",
        "block,neighbour",
        bridges.size(),
        i -> List.of(block(bridges.get(i).first()), block(bridges.get(i).second())));
    folder.context(place);
  }

  private void writeBlocks(StudyFolder folder) throws IOException {
    List<String> blockNames = PlaceNames.ofBlocks(current, names);
    List<String> keys =
        new ArrayList<>(
            List.of(
                "block",
                "name",
                "current",
                "proposed",
                "funding",
                "low_income",
                "forecast",
                "feeds"));
    keys.addAll(Town.GROUPS);
    folder.units(
        "blocks.geojson",
        place,
        keys,
        block -> {
          long funding = Math.round(town.children(block) * (8200 + 3400 * wealth[block]));
          List<Object> values =
              new ArrayList<>(
                  List.of(
                      block(block),
                      blockNames.get(block),
                      school(current[block]),
                      school(proposed[block]),
                      funding,
                      Math.round(town.children(block) * (0.85 - 0.8 * wealth[block])),
                      Math.round(town.children(block) * (1.2 - 0.3 * wealth[block])),
                      "M" + (middle[block] + 1)));
          IntStream.range(0, Town.GROUPS.size())
              .forEach(group -> values.add(town.children(block, group)));
          return values;
        });
  }

  /** Ranks and budgets follow the wealth around each school; seats lag behind its enrolment. */
  private void writeSchools(StudyFolder folder) throws IOException {
    Random random = new Random(seedOfSchools);
    Random further = new Random(~seedOfSchools);
    double[] today = Zoning.totals(current, seats.length, town::children);
    double[] planned = Zoning.totals(proposed, seats.length, town::children);
    folder.table(
        "schools.csv",
        "school,name,lon,lat,seats,rank,budget,growth,enrolled",
        seats.length,
        school -> {
          Location location = place.location(seats[school]);
          double rich = wealth[seats[school]];
          double capacity =
              (planned[school] > 0 ? 0.25 * today[school] + 0.75 * planned[school] : today[school])
                  * (1.02 + 0.18 * random.nextDouble());
          return List.of(
              school(school),
              names.get(school) + " Elementary",
              StudyFolder.degrees(location.lon()),
              StudyFolder.degrees(location.lat()),
              10 * (long) Math.ceil(capacity / 10),
              Math.round(1 + 92 * rich + 6 * random.nextDouble()),
              1000 * Math.round(capacity * (1.1 + 1.2 * rich + 0.4 * random.nextDouble())),
              Math.round(30 + 15 * rich + 30 * further.nextDouble()),
              Math.round(today[school] * (0.84 + 0.1 * further.nextDouble())));
        });
  }

  private String block(int block) {
    return StudyFolder.id("B", block, place.size());
  }

  private String school(int school) {
    return StudyFolder.id("S", school, seats.length);
  }
}
