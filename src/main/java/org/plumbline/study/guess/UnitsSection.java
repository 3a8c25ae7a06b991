package org.plumbline.study.guess;

import java.util.List;
import java.util.Optional;

/** Writes the keys under {@code units}. */
record UnitsSection(
    UnitsGuess unitsGuess,
    CountsGuess counts,
    Optional<Dataset> neighbours,
    List<PlanSource> plans,
    RegionsGuess regions,
    String kind) {
  void write(StudyText text) {
    Dataset units = unitsGuess.units();
    units.cite(text, units.rows() + " rows");
    text.id(unitsGuess.id(), "as in " + unitsGuess.id().cell(0));
    units
        .names(unitsGuess.id())
        .ifPresent(name -> text.guess("name", unitsGuess.spelling(name), "shown on the map"));
    units.locate(text);
    if (!unitsGuess.links().isEmpty() || unitsGuess.located().isPresent()) {
      text.section("join", () -> writeJoins(text));
    }
    if (unitsGuess.areZones()) {
      text.doubt(
          "There is no map of small areas, so the zones of "
              + units.description()
              + " serve as the units. Other plans can only be matched to whole zones, and none can be redrawn. Add a map of planning units or blocks.");
    }
    if (unitsGuess.areZones() && plans.size() > 1) {
      text.question(
          "Only the plan of "
              + units.description()
              + " is counted exactly. Do not compare the others with it until you have added a map of small areas.");
    }
    counts.write(text, unitsGuess, kind);
    if (kind.equals("schools")) {
      List<ColumnProfile> own =
          unitsGuess.columns().stream().filter(column -> !unitsGuess.isSummed(column)).toList();
      ForecastsGuess.find(own, counts.used()).write(text, unitsGuess);
    }
    regions.write(text, unitsGuess);
    neighbours.ifPresent(
        pairs -> text.guess("neighbours", pairs.path(), "pairs of units that adjoin"));
    new Coverage(unitsGuess, plans).write(text, counts.used());
  }

  private void writeJoins(StudyText text) {
    for (KeyedDataset link : unitsGuess.links()) {
      text.item(
          () -> {
            link.dataset().cite(text, "more columns for the same units");
            text.id(link.key());
          });
    }
    unitsGuess.located().ifPresent(located -> text.item(() -> located.write(text)));
  }
}
