package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** How far the search lowers the inequality of school funding in each state. Nothing is timed. */
final class FundingGains {
  private record State(String name, double before, double after) {
    double gain() {
      return 1 - after / before;
    }
  }

  private FundingGains() {}

  /** Leaves out a state with no inequality to remove, such as one that is a single district. */
  static void report(Path realStudies) throws IOException {
    List<State> states =
        Files.readAllLines(realStudies.resolve("us-school-funding/state_index.csv")).stream()
            .skip(1)
            .map(line -> search(line.substring(0, line.indexOf(',')), realStudies))
            .filter(state -> state.before() > 0)
            .sorted(Comparator.comparingDouble(State::gain))
            .toList();
    Markdown.table("State", "Index", "After", "Gain");
    for (State state : states) {
      Markdown.line(
          "| %s | %.4f | %.4f | %.1f%% |",
          state.name(), state.before(), state.after(), 100 * state.gain());
    }
    double median =
        (states.get(states.size() / 2).gain() + states.get((states.size() - 1) / 2).gain()) / 2;
    Markdown.line("%nMedian gain over %d states: %.1f%%", states.size(), 100 * median);
  }

  private static State search(String name, Path realStudies) {
    Trial trial =
        Trial.run(realStudies.resolve(Trial.COLORADO), Trial.SPATIAL, "units.where.state=" + name);
    return new State(name, Trial.headline(trial.before()), Trial.headline(trial.after()));
  }
}
