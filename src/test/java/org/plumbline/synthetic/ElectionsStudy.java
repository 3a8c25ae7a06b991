package org.plumbline.synthetic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector2D;

/** A state whose one city is cracked: cut like a pie, with a slice in every district. */
final class ElectionsStudy {
  private static final int PRECINCTS = 840;
  private static final int DISTRICTS = 7;

  private static final String STUDY_FILE =
      """
      # An invented study: see notes.md.
      title: Westmere council districts (invented)
      kind: elections
      notes: notes.md
      units:
        file: precincts.geojson
        id: precinct
        name: name
        population: people
        votes: {Harbour: harbour, Upland: upland}
        groups: {Renters: renters, Owners: people - renters}
      sites:
        file: districts.csv
        id: district
        name: name
      plans:
        commission: {column: commission, title: The commission's draft}
        enacted: {column: enacted, title: The enacted map}
      audit: enacted
      map:
        context: context.geojson
      report: {votes-name: the last election for mayor}
      """;

  private static final String NOTES =
      """
      **Westmere is invented.** A program made its precincts, people, parties and votes. Nothing here describes a real place, party or election.

      The province elects one councillor from each district. Its only city, Port Calder, votes for the Harbour party, and the country around it for the Upland party. A commission drafted compact districts; the map that was enacted instead gives a slice of the city to every district.
      """;

  private final Random random;
  private final Terrain terrain;
  private final Place place;
  private final Ripples leaning;
  private final double[] people;

  ElectionsStudy(long seed) {
    random = new Random(seed);
    terrain = new Terrain(60, 52, 0, random);
    place = new Place(terrain, this::density, PRECINCTS, random);
    leaning = new Ripples(35, random);
    people = new double[place.size()];
    Arrays.setAll(
        people, precinct -> Math.round(1400 * StrictMath.exp(0.25 * random.nextGaussian())));
  }

  private double density(Vector2D point) {
    return 1
        + 20 * terrain.near(point, 0, 0, 0.15)
        + 1.5 * terrain.near(point, 0, 0, 0.35)
        + 5 * terrain.near(point, -0.62, 0.35, 0.08)
        + 5 * terrain.near(point, 0.6, -0.4, 0.08);
  }

  /** From 0 in open country towards 1 downtown. */
  private double urbanity(int precinct) {
    double density = density(place.centre(precinct)) - 1;
    return density * density / (density * density + 30);
  }

  void write(StudyFolder folder) throws IOException {
    Zoning zoning = new Zoning(place, people);
    int[] commission =
        EqualZones.from(
            zoning.grow(zoning.seats(DISTRICTS), Zoning.Friction.NONE, 30),
            place.neighbours(),
            people);
    int[] enacted = EqualZones.from(slices(), place.neighbours(), people);
    List<String> names = precinctNames(zoning);
    folder.text("audit.yaml", STUDY_FILE);
    folder.text("notes.md", NOTES);
    folder.units(
        "precincts.geojson",
        place,
        List.of(
            "precinct", "name", "commission", "enacted", "people", "renters", "harbour", "upland"),
        precinct -> {
          double urban = urbanity(precinct);
          double share =
              0.33
                  + 0.45 * urban
                  + 0.04 * leaning.at(place.centre(precinct))
                  + 0.025 * random.nextGaussian();
          double voters = people[precinct] * (0.46 + 0.1 * random.nextDouble());
          return List.of(
              StudyFolder.id("P", precinct, place.size()),
              names.get(precinct),
              district(commission[precinct]),
              district(enacted[precinct]),
              Math.round(people[precinct]),
              Math.round(people[precinct] * (0.12 + 0.5 * urban + 0.12 * random.nextDouble())),
              Math.round(voters * share),
              Math.round(voters * (1 - share)));
        });
    folder.table(
        "districts.csv",
        "district,name",
        DISTRICTS,
        i -> List.of(district(i), "District " + district(i)));
    folder.context(place);
  }

  /** Equal wedges that meet downtown. */
  private int[] slices() {
    Comparator<Integer> byBearing =
        Comparator.comparingDouble(
            precinct ->
                StrictMath.atan2(place.centre(precinct).getY(), place.centre(precinct).getX()));
    double size = Arrays.stream(people).sum() / DISTRICTS;
    int[] sliceOf = new int[place.size()];
    double passed = 0;
    for (int precinct : IntStream.range(0, place.size()).boxed().sorted(byBearing).toList()) {
      sliceOf[precinct] = (int) (passed / size);
      passed += people[precinct];
    }
    return sliceOf;
  }

  private List<String> precinctNames(Zoning zoning) {
    List<String> towns = new ArrayList<>(PlaceNames.draw(24, random));
    int[] townOf = zoning.grow(zoning.seats(towns.size()), Zoning.Friction.NONE, 0);
    towns.add("Port Calder");
    Arrays.setAll(
        townOf,
        precinct ->
            terrain.near(place.centre(precinct), 0, 0, 0.2) > 0.37
                ? towns.size() - 1
                : townOf[precinct]);
    return PlaceNames.ofBlocks(townOf, towns);
  }

  private static String district(int district) {
    return StudyFolder.id("", district, DISTRICTS);
  }
}
