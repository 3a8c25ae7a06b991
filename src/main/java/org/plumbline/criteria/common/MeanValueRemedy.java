package org.plumbline.criteria.common;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.PlanContext;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/**
 * An adoptable plan that raises one group's mean, overall and for its members in some districts.
 *
 * @param districts the audited plan's, by index
 * @param namedMeanNow the mean of the members who are in those districts
 * @param namedMean the same members' mean under this plan
 */
public record MeanValueRemedy(
    Remedy remedy,
    Seating seating,
    double mean,
    List<Integer> districts,
    double namedMeanNow,
    double namedMean) {
  /** The remedy that raises the group's mean most, with the districts whose members gain most. */
  public static Optional<MeanValueRemedy> best(
      SeatingProblem problem, int group, List<Remedy> remedies) {
    return highest(
        problem,
        group,
        remedies.stream()
            .map(
                remedy ->
                    of(problem, group, remedy, SeatClaims.largest(gains(problem, group, remedy)))));
  }

  /** The same among those that do more than the margin for the members in these districts. */
  public static Optional<MeanValueRemedy> bestAt(
      SeatingProblem problem, int group, List<Remedy> remedies, List<Integer> districts) {
    double margin = SeatClaims.margin(problem);
    return highest(
        problem,
        group,
        remedies.stream()
            .map(remedy -> of(problem, group, remedy, districts))
            .filter(plan -> plan.namedMean() - plan.namedMeanNow() > margin));
  }

  private static Optional<MeanValueRemedy> highest(
      SeatingProblem problem, int group, Stream<MeanValueRemedy> candidates) {
    double now = problem.mean(problem.seating(), group);
    return candidates
        .filter(plan -> problem.isBelow(now, plan.mean()) && !plan.districts().isEmpty())
        .max(Comparator.comparingDouble(MeanValueRemedy::mean));
  }

  private static MeanValueRemedy of(
      SeatingProblem problem, int group, Remedy remedy, List<Integer> districts) {
    double[] held = problem.seating().held(group);
    double[] gains = gains(problem, group, remedy);
    double members = districts.stream().mapToDouble(site -> held[site]).sum();
    double now = districts.stream().mapToDouble(site -> held[site] * problem.value(site)).sum();
    double gain = districts.stream().mapToDouble(site -> gains[site]).sum();
    Seating seating = problem.seatingOf(remedy.assignment());
    return new MeanValueRemedy(
        remedy,
        seating,
        problem.mean(seating, group),
        districts,
        now / members,
        (now + gain) / members);
  }

  /** By audited district, the value that the group's members there gain in all. */
  private static double[] gains(SeatingProblem problem, int group, Remedy remedy) {
    PlanContext context = problem.context();
    double[] gains = new double[context.study().sites().size()];
    for (int unit : context.assignment().placed().toArray()) {
      int from = context.assignment().district(unit);
      double rise = problem.value(remedy.assignment().district(unit)) - problem.value(from);
      gains[from] += context.study().units().groups().at(unit, group) * rise;
    }
    return gains;
  }

  public String planId() {
    return remedy.planId();
  }

  public Evidence evidence() {
    return new Evidence.Allocated(remedy.assignment());
  }
}
