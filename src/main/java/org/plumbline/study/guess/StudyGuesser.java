package org.plumbline.study.guess;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Works out what part each of a user's files plays, and writes the study file that says so. */
public final class StudyGuesser {
  /** A study file, and warnings of the files that have no part in it and of the weakest guesses. */
  public record Guess(String yaml, List<String> warnings) {}

  private final Inventory files;
  private final List<Dataset> spare;
  private final UnitsGuess unitsGuess;
  private final Optional<Dataset> neighbours;
  private final Optional<Dataset> trips;
  private final Optional<Dataset> scenery;
  private final PlansGuess plans;
  private final String kind;
  private final CountsGuess counts;
  private final StudyText text = new StudyText();

  private StudyGuesser(Inventory files) {
    this.files = files;
    spare = new ArrayList<>(files.datasets);
    UnitsGuess widest = UnitsGuess.choose(spare);
    spare.remove(widest.units());
    neighbours = take(dataset -> PairTables.areNeighbours(dataset, widest));
    trips = take(dataset -> PairTables.areTrips(dataset, widest));
    scenery = take(Dataset::isScenery);
    CountsGuess everyone = new CountsGuess(widest, false);
    Predicate<Dataset> countsPeople =
        dataset -> widest.isLinkedTo(dataset) && CountsGuess.areCountedIn(dataset);
    widest.joining(everyone.used()).links().forEach(link -> spare.remove(link.dataset()));
    List<Dataset> open =
        spare.stream()
            .filter(dataset -> !dataset.isScenery() && !countsPeople.test(dataset))
            .toList();
    plans = new PlansGuess(widest, everyone.used(), open);
    kind = kind(everyone);
    counts = new CountsGuess(widest, kind.equals("schools"));
    Stream<ColumnProfile> planColumns =
        plans.chosen().stream().filter(plan -> plan.file().isEmpty()).map(PlanSource::column);
    unitsGuess = widest.joining(Stream.concat(counts.used().stream(), planColumns).toList());
    unitsGuess.links().forEach(link -> spare.remove(link.dataset()));
    plans.chosen().forEach(plan -> plan.file().ifPresent(spare::remove));
    plans.sites().map(SitesGuess::dataset).ifPresent(spare::remove);
  }

  /**
   * Reads the files, or those in a folder, and guesses a study that will be saved in {@code home}.
   *
   * @throws InputException if a data file cannot be read, or none holds units
   */
  public static Guess guess(List<Path> files, Path home) {
    return new StudyGuesser(new Inventory(files, home)).write();
  }

  /** Keys that name a file and nothing more cannot choose among its layers. */
  private Optional<Dataset> take(Predicate<Dataset> fits) {
    Optional<Dataset> found =
        spare.stream().filter(dataset -> dataset.layer().isEmpty()).filter(fits).findFirst();
    found.ifPresent(spare::remove);
    return found;
  }

  private String kind(CountsGuess counted) {
    if (plans.sites().filter(SitesGuess::areSchools).isPresent()) {
      return "schools";
    }
    if (counted.hasVotes() || plans.chosen().stream().anyMatch(PlanSource::isElectoral)) {
      return "elections";
    }
    return counted.hasFunding() ? "funding" : "schools";
  }

  private Guess write() {
    text.comment(
        "Written by `plumbline init`. Check each line marked \"guess\" against your data,");
    text.comment("then run `plumbline check` on this folder. docs/study-file.md lists every key.");
    text.guess(
        "title",
        kind.equals("schools") ? "School zone audit" : "District audit",
        "heads the report; word it as you like");
    text.guess("kind", kind, "schools, funding or elections");
    files.notes.stream()
        .limit(1)
        .forEach(notes -> text.guess("notes", notes, "shown in the report"));
    text.paragraph("The small areas that plans are made of.");
    text.section("units", this::writeUnits);
    plans.sites().ifPresent(sites -> sites.write(text));
    plans.write(text);
    writeSurroundings();
    Stream<String> unused =
        Stream.concat(
                spare.stream().map(Dataset::description),
                files.roads.stream().skip(trips.isPresent() ? 0 : 1))
            .map(
                name ->
                    name
                        + ": has no part that could be guessed. If it should match the units or the plans, check its ids.");
    return new Guess(
        text.toString(),
        Stream.of(files.unread.stream(), unused, text.doubts().stream())
            .flatMap(each -> each)
            .toList());
  }

  private void writeUnits() {
    Dataset units = unitsGuess.units();
    units.cite(text, units.rows() + " rows");
    text.guess("id", unitsGuess.id().name(), "as in " + unitsGuess.id().cell(0));
    units
        .names(unitsGuess.id())
        .ifPresent(name -> text.guess("name", unitsGuess.spelling(name), "shown on the map"));
    units.locate(text);
    if (!unitsGuess.links().isEmpty()) {
      text.section(
          "join",
          () ->
              unitsGuess
                  .links()
                  .forEach(
                      link ->
                          text.item(
                              () -> {
                                link.dataset().cite(text, "more columns for the same units");
                                text.put("id", link.key().name());
                              })));
    }
    counts.write(text, unitsGuess, kind);
    neighbours.ifPresent(
        pairs -> text.guess("neighbours", pairs.path(), "pairs of units that adjoin"));
    new Coverage(unitsGuess, plans.chosen()).write(text, counts.used());
  }

  private void writeSurroundings() {
    if (trips.isPresent()) {
      text.paragraph("A pair that is not in the table is out of reach.");
      text.section(
          "travel", () -> text.guess("table", trips.get().path(), "rows of unit, site and cost"));
    } else if (!files.roads.isEmpty()) {
      text.paragraph("Distances follow these roads.");
      text.section(
          "travel",
          () -> {
            text.put("roads", files.roads.get(0));
            text.guess("mode", "car", "car or foot");
          });
    }
    if (scenery.isPresent()) {
      text.paragraph("Drawn beneath the districts.");
      text.section(
          "map", () -> text.guess("context", scenery.get().path(), "roads, water or an outline"));
    }
  }
}
