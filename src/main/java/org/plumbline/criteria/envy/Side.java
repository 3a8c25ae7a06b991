package org.plumbline.criteria.envy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;
import org.plumbline.model.Message;
import org.plumbline.model.Settings;

/** One of the two sides between which 1-relaxed envy-freeness is judged. */
record Side(String name, List<Integer> members) {

  /**
   * The study's two sides, in which case people in no group are on neither. By default, the group
   * with the lowest mean, and everyone else.
   */
  static List<Side> both(Roster roster) {
    List<Settings.Coalition> given = roster.frame().study().settings().envy().sides();
    if (!given.isEmpty()) {
      return given.stream().map(side -> new Side(side.name(), side.groups())).toList();
    }
    Seating seating = roster.seating();
    int lowest =
        Arrays.stream(roster.groups())
            .boxed()
            .min(Comparator.comparingDouble(group -> roster.mean(seating, group)))
            .orElse(0);
    return List.of(
        new Side(roster.name(lowest), List.of(lowest)),
        new Side(
            restName(roster.name(lowest)),
            Arrays.stream(seating.cohortsBut(lowest)).boxed().toList()));
  }

  /** Sides are published by name, so the two names must differ. */
  private static String restName(String first) {
    String usual = Message.of("envy.everyone-else").text();
    return usual.equals(first) ? Message.of("envy.the-rest").text() : usual;
  }

  static int[] cohorts(List<Side> sides) {
    return sides.stream().flatMapToInt(side -> Arrays.stream(side.cohorts())).toArray();
  }

  int[] cohorts() {
    return members.stream().mapToInt(Integer::intValue).toArray();
  }

  List<String> groupNames(Roster roster) {
    return members.stream()
        .filter(cohort -> cohort != roster.ungrouped())
        .map(roster::name)
        .toList();
  }
}
