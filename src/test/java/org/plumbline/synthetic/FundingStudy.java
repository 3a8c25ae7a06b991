package org.plumbline.synthetic;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.math.Vector2D;

/** A county's school districts, before and after its richest suburb leaves the city's district. */
final class FundingStudy {
  private static final int AREAS = 520;
  private static final int DISTRICTS = 15;

  private static final String STUDY_FILE =
      """
      # An invented study: see notes.md.
      title: Tamarack County school districts (invented)
      kind: funding
      notes: notes.md
      units:
        file: areas.geojson
        id: area
        name: name
        population: pupils
        groups: {Low-income: low_income, Higher-income: pupils - low_income}
        funding: property_tax + state_aid   # dollars that move with the area
      sites:
        file: districts.csv
        id: district
        name: name
      plans:
        current: {column: current, title: Today's districts}
        breakaway: {column: breakaway, title: With the breakaway district}
      audit: breakaway
      alternatives:
        min-compactness: 0.35   # the default would be the low score of the ring round the breakaway
      map:
        context: context.geojson
      report: {currency: USD, distances: miles}
      """;

  private static final String NOTES =
      """
      **Tamarack County is invented.** A program made its land, pupils and taxes. Nothing here describes a real place or person.

      Each school district keeps the property tax raised within it, and state aid makes up only part of the difference. The richest suburb of the county town has asked to form a district of its own, and this audit compares that map with today's.
      """;

  private final Random random;
  private final Terrain terrain;
  private final Place place;
  private final Ripples fortune;
  private final double[] pupils;

  FundingStudy(long seed) {
    random = new Random(seed);
    terrain = new Terrain(27, 24, 0, random);
    place = new Place(terrain, this::density, AREAS, random);
    fortune = new Ripples(22, random);
    pupils = new double[place.size()];
    Arrays.setAll(
        pupils,
        area ->
            Math.round(
                (45 + 4 * density(place.centre(area)))
                    * StrictMath.exp(0.25 * random.nextGaussian())));
  }

  private double density(Vector2D point) {
    return 1
        + 16 * terrain.near(point, 0.22, 0, 0.17)
        + 7 * terrain.near(point, -0.55, 0.3, 0.1)
        + 6 * terrain.near(point, -0.25, -0.55, 0.1);
  }

  private double suburb(int area) {
    return terrain.near(place.centre(area), 0.3, 0.2, 0.12);
  }

  /** From 0 in the poorest areas to 1 in the richest. */
  private double wealth(int area) {
    Vector2D point = place.centre(area);
    double odds =
        -0.8
            + 5 * suburb(area)
            - 2 * terrain.near(point, 0.2, -0.06, 0.13)
            + 2 * terrain.near(point, -0.7, -0.1, 0.2)
            + 0.9 * fortune.at(point);
    return 1 / (1 + StrictMath.exp(-odds));
  }

  void write(StudyFolder folder) throws IOException {
    int[] current = new Zoning(place, pupils).grow(seats(), Zoning.Friction.NONE, 0);
    int[] breakaway = secede(current);
    List<String> names = PlaceNames.draw(DISTRICTS + 1, random);
    List<String> areaNames = PlaceNames.ofBlocks(breakaway, names);
    folder.text("audit.yaml", STUDY_FILE);
    folder.text("notes.md", NOTES);
    folder.units(
        "areas.geojson",
        place,
        List.of(
            "area",
            "name",
            "current",
            "breakaway",
            "pupils",
            "low_income",
            "property_tax",
            "state_aid"),
        area -> {
          double wealth = wealth(area);
          return List.of(
              StudyFolder.id("A", area, place.size()),
              areaNames.get(area),
              district(current[area]),
              district(breakaway[area]),
              Math.round(pupils[area]),
              Math.round(pupils[area] * (1 - wealth) * (0.5 + 0.25 * random.nextDouble())),
              Math.round(
                  pupils[area] * (1500 + 17_000 * wealth) * (0.85 + 0.3 * random.nextDouble())),
              Math.round(pupils[area] * (7500 - 4000 * wealth)));
        });
    folder.table(
        "districts.csv", "district,name", names.size(), i -> List.of(district(i), names.get(i)));
    folder.context(place);
  }

  /** Spread by land, not by pupils, so that the county town stays in one large district. */
  private int[] seats() {
    int[] seats =
        new Zoning(place, IntStream.range(0, place.size()).mapToDouble(place::area).toArray())
            .seats(DISTRICTS);
    Vector2D town = terrain.spot(0.26, 0.08);
    int nearest =
        IntStream.range(0, DISTRICTS)
            .boxed()
            .min(Comparator.comparingDouble(i -> place.centre(seats[i]).distance(town)))
            .orElseThrow();
    seats[nearest] = place.nearest(town);
    return seats;
  }

  private int[] secede(int[] current) {
    int city = current[place.nearest(terrain.spot(0.26, 0.08))];
    int[] after = current.clone();
    Arrays.setAll(
        after, area -> current[area] == city && suburb(area) > 0.35 ? DISTRICTS : current[area]);
    return Strays.absorb(place.neighbours(), after);
  }

  private static String district(int district) {
    return StudyFolder.id("D", district, DISTRICTS + 1);
  }
}
