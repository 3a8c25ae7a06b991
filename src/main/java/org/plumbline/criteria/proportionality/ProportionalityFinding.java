package org.plumbline.criteria.proportionality;

import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Verdict;

/**
 * Where each group stands between the worst and the best that seats and reach allow it.
 *
 * @param t the least whole number for which the plan is t-proportional
 * @param vacuous whether even every group's worst would pass, so that passing says nothing
 * @param groups in the study's order, without those that have no members
 */
public record ProportionalityFinding(
    Verdict verdict, long t, boolean vacuous, double lowestPosition, Map<String, Standing> groups)
    implements Finding {

  /** Utilities are sums of site values over the group's members; {@code mean} is per member. */
  public record Standing(
      double people, double utility, double best, double worst, double position, double mean) {}

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline("proportionality.lowest_position", lowestPosition, false));
  }
}
