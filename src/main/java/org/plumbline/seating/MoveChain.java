package org.plumbline.seating;

import java.util.List;

/**
 * A run of moves in which each mover takes the seat that the next one leaves. Only the sites at its
 * two ends change their loads, and in a closed chain none does.
 *
 * @param people how many make each move
 */
public record MoveChain(List<Step> steps, double people, boolean closed) {

  /** People of one cohort and reach class leave one option for another. */
  public record Step(int cohort, int from, int to) {}

  public MoveChain withPeople(double movers) {
    return new MoveChain(steps, movers, closed);
  }

  /** The steps from {@code first} up to {@code end}, exclusive, made by one person each. */
  public MoveChain slice(int first, int end) {
    return new MoveChain(steps.subList(first, end), 1, closed && end - first == steps.size());
  }

  /** What a cohort's utility gains when one person makes each move. */
  public double gain(SeatingProblem problem, int cohort) {
    ReachClasses classes = problem.seating().classes();
    double gain = 0;
    for (Step step : steps) {
      if (step.cohort() == cohort) {
        gain += problem.value(classes.site(step.to())) - problem.value(classes.site(step.from()));
      }
    }
    return gain;
  }
}
