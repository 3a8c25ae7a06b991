package org.plumbline.study.guess;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.format.InputException;

/** Works out what part each of a user's files plays, and writes the study file that says so. */
public final class StudyGuesser {
  /**
   * A study file.
   *
   * @param warnings of the files that have no part in it, and of the weakest guesses
   * @param questions choices that the files did not settle, each with the other candidates
   */
  public record Guess(String yaml, List<String> warnings, List<String> questions) {}

  private final Inventory files;
  private final List<Dataset> spare;
  private final UnitsGuess unitsGuess;
  private final Optional<Dataset> neighbours;
  private final Optional<Dataset> trips;
  private final Optional<Dataset> scenery;
  private final PlansGuess plans;
  private final Optional<WalkZonesGuess> walkZones;
  private final String kind;
  private final CountsGuess counts;
  private final StudyText text = new StudyText();

  private StudyGuesser(Inventory files) {
    this.files = files;
    spare = new ArrayList<>(files.datasets);
    UnitsGuess widest = UnitsGuess.choose(spare);
    if (!widest.areZones()) {
      spare.remove(widest.units());
    }
    widest.located().ifPresent(located -> spare.removeAll(located.datasets()));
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
            .filter(dataset -> !Roster.isOne(dataset) && !WalkZonesGuess.isOne(dataset))
            .toList();
    plans = new PlansGuess(widest, everyone.used(), open);
    kind = kind(everyone);
    counts = new CountsGuess(widest, kind.equals("schools"));
    Stream<ColumnProfile> planColumns =
        plans.chosen().stream().filter(plan -> plan.file().isEmpty()).map(PlanSource::column);
    unitsGuess = widest.joining(Stream.concat(counts.used().stream(), planColumns).toList());
    unitsGuess.links().forEach(link -> spare.remove(link.dataset()));
    spare.removeAll(plans.examined());
    spare.remove(widest.units());
    plans.sites().map(SitesGuess::dataset).ifPresent(spare::remove);
    walkZones =
        plans
            .sites()
            .filter(any -> unitsGuess.units().isLocated())
            .flatMap(sites -> WalkZonesGuess.find(spare, sites));
    walkZones.map(WalkZonesGuess::map).ifPresent(spare::remove);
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
    text.section(
        "units",
        () ->
            new UnitsSection(
                    unitsGuess,
                    counts,
                    neighbours,
                    plans.chosen(),
                    RegionsGuess.find(unitsGuess, plans, kind),
                    kind)
                .write(text));
    plans.sites().ifPresent(sites -> sites.write(text, walkZones));
    plans.write(text);
    writeSurroundings();
    writeReport();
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
            .toList(),
        text.questions());
  }

  private void writeReport() {
    if (unitsGuess.located().flatMap(LocatedCounts::roster).isPresent()) {
      text.paragraph("A count of a few people in a small area could identify them.");
      text.section(
          "publish",
          () -> text.guess("unit-counts", "false", "keeps such counts out of the report"));
    }
    text.paragraph(
        "To word the report, take the # from \"report:\" and from the lines that you fill in.");
    text.disabled(
        () ->
            text.section(
                "report",
                () -> {
                  text.put("publisher", "Your name or organisation");
                  text.put("request", "What you ask the board to do");
                  text.put("distances", "miles");
                  if (counts.hasVotes()) {
                    text.put("votes-name", "Which election the votes are from");
                  }
                  if (counts.hasFunding()) {
                    text.put("currency", "USD");
                  }
                  if (plans.sites().filter(SitesGuess::hasValues).isPresent()) {
                    text.put("value-name", "What the score measures");
                  }
                }));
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
