package org.plumbline.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a tiny random study of any kind, with the gaps, ties and empty corners that real data has.
 */
public final class OddStudy {
  private final Random random;
  private final int columns;
  private final int units;
  private final int districts;
  private final boolean fractional;
  private final String kind;
  private final OddBoardKeys board;
  private final Map<String, String> files = new TreeMap<>();
  private final StringBuilder yaml = new StringBuilder();

  private OddStudy(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    columns = 1 + random.nextInt(6);
    units = columns * (1 + random.nextInt(6));
    districts = 1 + random.nextInt(Math.min(units, 5));
    fractional = chance(0.3);
    kind = pick("schools", "schools", "funding", "elections");
    board = new OddBoardKeys(seed, kind.equals("schools"), districts);
  }

  /** Returns the folder. */
  public static Path write(long seed, Path folder) {
    return Folders.write(folder, new OddStudy(seed).draw());
  }

  private Map<String, String> draw() {
    line("kind: " + kind);
    String form = units();
    boolean sites = chance(kind.equals("schools") ? 0.9 : 0.3);
    if (sites) {
      sites();
    }
    line(
        "plans: {before: {column: before}, after: {column: after}"
            + board.plans(sites, form.equals("polygon")));
    travel(sites);
    line(
        "criteria: {parity: {sizes: %s}, local-fairness: {beta: %s}}"
            .formatted(pick("fixed", "free", "capacity"), pick("0.5", "0.5", "0.7")));
    line(
        "alternatives: {effort: 0.02, max-moved: %s, min-units: %s%s}"
            .formatted(
                pick("0", "0.1", "0.3", "1"), pick("0", "1", "1", "3"), board.alternatives(sites)));
    maybe(kind.equals("elections") ? 1 : 0, "ensemble: {plans: " + pick("0", "3", "80") + "}");
    maybe(0.2, "publish: {unit-counts: false}");
    files.put("audit.yaml", yaml.toString());
    return files;
  }

  /** Returns the form of their geometry. */
  private String units() {
    line("units:\n  file: units.geojson\n  id: id");
    maybe(
        0.85,
        "  groups: "
            + pick(
                "{A: a}",
                "{A: a, B: b}",
                "{A: a, B: b}",
                "{A: a, B: b, C: c}",
                "{A: a, B: b, C: c, D: d}",
                "{A: a, Twin: a}",
                "{A: a, B: b, None: zero}"));
    maybe(yaml.indexOf("groups") < 0 ? 1 : 0.3, "  population: " + pick("a + b + c + d", "a + b"));
    maybe(
        kind.equals("elections") ? 1 : 0.1,
        "  votes: "
            + pick(
                "{L: c, R: d}",
                "{L: c, R: d}",
                "{L: c, R: c}",
                "{L: c, R: d, G: a}",
                "{L: c, R: zero}"));
    maybe(
        kind.equals("funding") ? 1 : 0.3, "  funding: " + pick("money", "money", "money", "zero"));
    if (chance(0.15)) {
      line("  order: place\n  ring: " + chance(0.5));
    }
    yaml.append(board.units());
    String form = pick("polygon", "polygon", "polygon", "point", "none");
    files.put(
        "units.geojson",
        IntStream.range(0, units)
            .mapToObj(unit -> feature(unit, form))
            .collect(
                Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    return form;
  }

  private String feature(int unit, String form) {
    boolean empty = chance(0.15);
    StringBuilder fields =
        new StringBuilder("\"id\":\"u" + unit + "\",\"zero\":0,\"place\":" + unit);
    for (String column : List.of("a", "b", "c", "d", "money")) {
      fields.append(",\"").append(column).append("\":").append(empty ? 0 : count());
    }
    for (String plan : List.of("before", "after")) {
      int district = chance(0.1) ? random.nextInt(districts) : unit * districts / units;
      fields
          .append(",\"")
          .append(plan)
          .append("\":\"")
          .append(chance(0.03) ? "" : "d" + district)
          .append('"');
    }
    fields.append(board.fields(unit));
    int column = chance(0.03) ? 20 + 2 * unit : unit % columns;
    String geometry =
        switch (form) {
          case "polygon" -> Hamlet.square(column, unit / columns);
          case "point" -> "{\"type\":\"Point\",\"coordinates\":[" + point() + "]}";
          default -> "null";
        };
    return "{\"type\":\"Feature\",\"properties\":{" + fields + "},\"geometry\":" + geometry + "}";
  }

  private void sites() {
    line("sites:\n  file: sites.csv\n  id: id");
    maybe(0.9, "  value: " + pick("score", "score", "score", "same", "zero"));
    maybe(0.5, "  capacity: seats");
    maybe(0.2, "  funding: seats");
    maybe(0.3, "  unused: open");
    yaml.append(board.sites(files));
    StringBuilder table = new StringBuilder("id,lon,lat,score,seats,same,zero\n");
    for (int site = 0; site <= districts; site++) {
      table.append(
          "d%s,%s,%s,%s,5,0\n"
              .formatted(site, point(), count(), random.nextInt(1 + 80 * units / districts)));
    }
    files.put("sites.csv", table.toString());
  }

  private void travel(boolean sites) {
    List<String> keys = new ArrayList<>(List.of("cost: " + pick("distance", "squared")));
    if (chance(0.3)) {
      keys.add("reach: " + pick("0.1", "0.6", "50"));
    }
    if (sites && chance(0.25)) {
      StringBuilder table = new StringBuilder("unit,site,cost\n");
      for (int pair = 0; pair < units * districts; pair++) {
        if (chance(0.8)) {
          table.append(
              "u%s,d%s,%s\n".formatted(pair / districts, pair % districts, random.nextInt(4)));
        }
      }
      files.put("travel.csv", table.toString());
      keys.add("table: travel.csv");
    }
    line("travel: {" + String.join(", ", keys) + "}");
  }

  private double count() {
    return chance(0.25) ? 0 : random.nextInt(20) + (fractional ? random.nextInt(100) / 100.0 : 0);
  }

  private String point() {
    return (10 + random.nextInt(6) * 0.002) + "," + (50 + random.nextInt(6) * 0.002);
  }

  private void line(String text) {
    yaml.append(text).append('\n');
  }

  private void maybe(double probability, String text) {
    if (chance(probability)) {
      line(text);
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
