package org.plumbline.criteria.seating;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;

/** An adoptable plan, and the higher mean that it gives one group. */
public record Help(Remedy remedy, Seating seating, double mean) {

  /** The remedy that raises the group's mean most, if any raises it. */
  public static Optional<Help> best(Roster roster, int group, List<Remedy> remedies) {
    double now = roster.mean(roster.seating(), group);
    return remedies.stream()
        .map(remedy -> of(roster, group, remedy))
        .filter(help -> roster.isBelow(now, help.mean()))
        .max(Comparator.comparingDouble(Help::mean));
  }

  private static Help of(Roster roster, int group, Remedy remedy) {
    Seating seating = roster.seatingOf(remedy.assignment());
    return new Help(remedy, seating, roster.mean(seating, group));
  }

  public String planId() {
    return remedy.planId();
  }

  public Evidence evidence() {
    return new Evidence.Allocated(remedy.assignment());
  }
}
