package org.plumbline.study.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.format.InputException;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.Search;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.constraint.ContiguityConstraint;
import org.plumbline.search.move.EjectionChainMoves;

/**
 * Draws the zones of a plan that closes or opens sites. It is a heuristic, with a seed and an
 * effort of its own, so that a given plan does not change with the study's.
 */
final class ZoneDrawer {
  /**
   * A high price finds the least overflow; a low one lets the search cross overflow to shorter
   * trips.
   */
  private static final double[] OVERFLOW_PRICES = {30, 3, 10};

  private static final double EFFORT = 0.5;

  private ZoneDrawer() {}

  /** {@code fault} makes the error to throw from the reason why there can be no plan. */
  static Assignment draw(SiteChange change, Function<String, InputException> fault) {
    FirstZones first = new FirstZones(change, fault);
    if (change.before().placed().noneMatch(first::isInPlay)) {
      return first.plan();
    }
    ContractedMap map = new ContractedMap(change, first);
    ReferencePlan reference = map.reference();
    List<Constraint> constraints =
        List.of(new PermittedMoves(map), new ContiguityConstraint(reference));
    int[] districts = IntStream.range(0, reference.districts()).toArray();
    Assignment best = reference.assignment();
    for (int pass = 0; pass < OVERFLOW_PRICES.length; pass++) {
      SearchProblem problem =
          new SearchProblem(
              reference, best, districts, constraints, List.of(EjectionChainMoves.factory()));
      best =
          new Search(problem, new SeatsFirstGoal(map, best, OVERFLOW_PRICES[pass]))
              .run(pass, EFFORT)
              .orElseThrow()
              .plan();
    }
    return map.expand(best);
  }

  private record PermittedMoves(ContractedMap map) implements Constraint {
    @Override
    public Message description() {
      return Message.of("study.scenario.permitted");
    }

    @Override
    public int[] permitted(int node, int[] districts) {
      return Arrays.stream(districts).filter(district -> map.permits(node, district)).toArray();
    }
  }
}
