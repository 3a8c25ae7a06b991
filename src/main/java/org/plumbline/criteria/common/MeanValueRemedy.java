package org.plumbline.criteria.common;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/** An adoptable plan, and the higher mean that it gives one group. */
public record MeanValueRemedy(Remedy remedy, Seating seating, double mean) {

  /** The remedy that raises the group's mean most, if any raises it. */
  public static Optional<MeanValueRemedy> best(
      SeatingProblem problem, int group, List<Remedy> remedies) {
    double now = problem.mean(problem.seating(), group);
    return remedies.stream()
        .map(remedy -> of(problem, group, remedy))
        .filter(candidate -> problem.isBelow(now, candidate.mean()))
        .max(Comparator.comparingDouble(MeanValueRemedy::mean));
  }

  private static MeanValueRemedy of(SeatingProblem problem, int group, Remedy remedy) {
    Seating seating = problem.seatingOf(remedy.assignment());
    return new MeanValueRemedy(remedy, seating, problem.mean(seating, group));
  }

  public String planId() {
    return remedy.planId();
  }

  public Evidence evidence() {
    return new Evidence.Allocated(remedy.assignment());
  }
}
