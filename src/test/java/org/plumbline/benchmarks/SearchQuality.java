package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/** What the search reaches on the real studies at default settings. Nothing here is timed. */
public final class SearchQuality {
  private static final int SEEDS = 5;
  private static final String COLORADO = "us-school-funding/colorado.yaml";
  private static final String SPATIAL = "spatial-inequality";

  private record Case(
      String title,
      String study,
      String criterion,
      double maxMoved,
      String figure,
      ToDoubleFunction<Finding> value) {
    Case(String title, String study, String criterion, double maxMoved, String figure) {
      this(title, study, criterion, maxMoved, figure, Trial::headline);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("Colorado schools", COLORADO, SPATIAL, 0.1, "index"),
          new Case(
              "Colorado schools",
              COLORADO,
              SPATIAL,
              0.2,
              "index with self",
              finding -> ((SpatialFinding) finding).indexWithSelf()),
          new Case(
              "California schools", "us-school-funding/california.yaml", SPATIAL, 0.1, "index"),
          new Case("Colorado districts", "colorado-districts", SPATIAL, 0.1, "index"),
          new Case("Chicago", "chicago-2013", "parity", 0.1, "parity gap"),
          new Case("Chicago", "chicago-2013", "proportionality", 0.1, "lowest position"),
          new Case("Chicago", "chicago-2013", "envy", 0.1, "lowest mean"));

  private record State(String name, double before, double after) {
    double gain() {
      return 1 - after / before;
    }
  }

  private final Path folder;
  private final Workers workers;

  private SearchQuality(Path folder, Workers workers) {
    this.folder = folder;
    this.workers = workers;
  }

  /**
   * Takes the folder of the real studies, and prints Markdown tables. A second argument picks a
   * part: {@code states}, or the start of a study's title.
   */
  public static void main(String[] args) throws IOException {
    String part = args.length > 1 ? args[1] : "";
    try (Workers workers =
        new Workers(Runtime.getRuntime().availableProcessors(), Progress.SILENT)) {
      SearchQuality quality = new SearchQuality(Path.of(args[0]), workers);
      System.out.println("| Study | `max-moved` | Figure | From | To | Five seeds | Bound |");
      System.out.println("|---|--:|---|--:|--:|--:|--:|");
      CASES.stream().filter(each -> each.title().startsWith(part)).forEach(quality::printSeeds);
      if ("states".startsWith(part)) {
        quality.printStates();
      }
    }
  }

  private void printSeeds(Case each) {
    List<Trial> trials =
        IntStream.rangeClosed(1, SEEDS)
            .mapToObj(
                seed ->
                    Trial.run(
                        folder.resolve(each.study()),
                        each.criterion(),
                        List.of(
                            "alternatives.max-moved=" + each.maxMoved(),
                            "alternatives.seed=" + seed),
                        workers))
            .toList();
    double[] reached = trials.stream().map(Trial::after).mapToDouble(each.value()).toArray();
    DoubleSummaryStatistics range = Arrays.stream(reached).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %.4f | %.4f | %.4f to %.4f | %s |%n",
        each.title(),
        each.maxMoved(),
        each.figure(),
        each.value().applyAsDouble(trials.get(0).before()),
        reached[0],
        range.getMin(),
        range.getMax(),
        trials
            .get(0)
            .plan()
            .flatMap(ComputedPlan::bound)
            .map(bound -> String.format(Locale.ROOT, "%.4f", bound.value()))
            .orElse("none"));
  }

  private void printStates() throws IOException {
    List<State> states =
        Files.readAllLines(folder.resolve("us-school-funding/state_index.csv")).stream()
            .skip(1)
            .map(line -> line.substring(0, line.indexOf(',')))
            .flatMap(name -> search(name).stream())
            .sorted(Comparator.comparingDouble(State::gain))
            .toList();
    System.out.printf("%n| State | Index | After | Gain |%n|---|--:|--:|--:|%n");
    states.forEach(
        state ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.4f | %.4f | %.1f%% |%n",
                state.name(),
                state.before(),
                state.after(),
                100 * state.gain()));
    double median =
        (states.get(states.size() / 2).gain() + states.get((states.size() - 1) / 2).gain()) / 2;
    System.out.printf(
        Locale.ROOT, "%nMedian gain over %d states: %.1f%%%n", states.size(), 100 * median);
  }

  /** Empty for a state with no inequality to remove, such as one that is a single district. */
  private Optional<State> search(String name) {
    Trial trial =
        Trial.run(folder.resolve(COLORADO), SPATIAL, List.of("units.where.state=" + name), workers);
    return Optional.of(
            new State(name, Trial.headline(trial.before()), Trial.headline(trial.after())))
        .filter(state -> state.before() > 0);
  }
}
