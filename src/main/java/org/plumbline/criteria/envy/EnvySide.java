package org.plumbline.criteria.envy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.plumbline.model.Message;
import org.plumbline.model.Settings;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/** One of the two sides between which 1-relaxed envy-freeness is judged. */
record EnvySide(Message name, List<Integer> members) {

  /**
   * The study's two sides, in which case people in no group are on neither. By default, the group
   * with the lowest mean, and everyone else.
   */
  static List<EnvySide> both(SeatingProblem problem) {
    List<Settings.Coalition> given = problem.context().study().settings().envy().sides();
    if (!given.isEmpty()) {
      return given.stream().map(side -> new EnvySide(named(side.name()), side.groups())).toList();
    }
    Seating seating = problem.seating();
    int lowest =
        Arrays.stream(problem.groups())
            .boxed()
            .min(Comparator.comparingDouble(group -> problem.mean(seating, group)))
            .orElse(0);
    return List.of(
        new EnvySide(named(problem.name(lowest)), List.of(lowest)),
        new EnvySide(
            restName(problem.name(lowest)),
            Arrays.stream(seating.cohortsExcept(lowest)).boxed().toList()));
  }

  /** Sides are published by name, so the two names must differ. */
  private static Message restName(String first) {
    Message usual = Message.of("envy.everyone-else");
    return usual.text().equals(first) ? Message.of("envy.the-rest") : usual;
  }

  private static Message named(String name) {
    return Message.of("envy.side", name);
  }

  static int[] cohorts(List<EnvySide> sides) {
    return sides.stream().flatMapToInt(side -> Arrays.stream(side.cohorts())).toArray();
  }

  int[] cohorts() {
    return members.stream().mapToInt(Integer::intValue).toArray();
  }

  List<String> groupNames(SeatingProblem problem) {
    return members.stream()
        .filter(cohort -> cohort != problem.ungrouped())
        .map(problem::name)
        .toList();
  }
}
