package org.plumbline.testing;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The keys of an {@link OddStudy} for a board's figures, limits and scenarios. */
final class OddBoardKeys {
  private final SplittableRandom random;
  private final boolean schools;
  private final int districts;
  private final boolean used;
  private final boolean regions;

  OddBoardKeys(long seed, boolean schools, int districts) {
    random = new SplittableRandom(seed).split();
    this.schools = schools;
    this.districts = districts;
    used = random.nextDouble() < 0.7;
    regions = chance(0.5);
  }

  /** More properties of one unit, each after a comma. */
  String fields(int unit) {
    return ",\"ward\":\"%s\",\"half\":\"h%s\",\"later\":%s,\"stays\":%s"
        .formatted(
            chance(0.1) ? "" : "w" + unit / 2, unit % 2, random.nextInt(40), chance(0.1) ? 1 : 0);
  }

  String units() {
    return (regions ? "  regions: " + pick("{Ward: ward}", "{Ward: ward, Half: half}") + "\n" : "")
        + maybe(0.5, "  forecasts: {\"2030\": later, \"2035\": zero}\n")
        + maybe(0.3, "  subgroups: {Some: a}\n");
  }

  /** Adds the map of walk zones to the files, if it draws one. */
  String sites(Map<String, String> files) {
    String band = maybe(0.3, "  band: " + pick("[0.1, 0.6]", "[0.5, 1.5]") + "\n");
    if (!schools || !chance(0.3)) {
      return band;
    }
    files.put(
        "walk.geojson",
        IntStream.range(0, 3 * districts)
            .mapToObj(
                zone ->
                    "{\"type\":\"Feature\",\"properties\":{\"school\":\"d%s\"},\"geometry\":%s}"
                        .formatted(zone / 3, Hamlet.square(random.nextInt(3), random.nextInt(4))))
            .collect(
                Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    return band + "  walk-zones: {file: walk.geojson, id: school}\n";
  }

  /** The end of the mapping of plans, and which of them is audited. */
  String plans(boolean sites, boolean neighbours) {
    if (!schools || !sites || !chance(0.6)) {
      return "}";
    }
    String close = "close: [" + site() + "]";
    String open = "open: [d" + districts + "]";
    String listed =
        pick(
            "moves: {u0: " + site() + "}",
            "capacity: {" + site() + ": " + random.nextInt(200) + "}");
    String change =
        neighbours && districts > 1
            ? pick(close, close, close + ", " + open, open, listed)
            : listed;
    return ", scenario: {from: %s, %s}}\naudit: %s"
        .formatted(pick("before", "after"), change, pick("scenario", "scenario", "after"));
  }

  /** More keys of {@code alternatives}, each after a comma. */
  String alternatives(boolean sites) {
    List<String> all = IntStream.range(0, districts).mapToObj(site -> "d" + site).toList();
    return maybe(regions ? 0.4 : 0, ", keep-together: Ward")
        + maybe(0.2, ", keep-regions: false")
        + maybe(0.2, ", keep-walkers: false")
        + maybe(0.2, ", keep: {column: stays}")
        + maybe(0.4, ", min-compactness: " + pick("off", "off", "0.2", "0.7"))
        + maybe(0.2, ", max-trip-growth: " + pick("0", "1"))
        + maybe(0.2, ", max-group-moved: " + pick("0.05", "0.4"))
        + maybe(schools ? 0.6 : 0, ", pairing: true")
        + maybe(
            schools && sites ? 0.7 : 0,
            ", closable: " + all.subList(random.nextInt(Math.min(2, districts)), districts));
  }

  private String site() {
    return "d" + random.nextInt(districts);
  }

  private String maybe(double probability, String text) {
    return chance(probability) ? text : "";
  }

  private boolean chance(double probability) {
    return used && random.nextDouble() < probability;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
