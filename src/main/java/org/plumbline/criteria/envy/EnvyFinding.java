package org.plumbline.criteria.envy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Verdict;

/**
 * Which groups would do better in another's seats, or by trading seats with it.
 *
 * @param t the least whole number for which the plan is t-envy-free
 * @param oneRelaxed whether it is 1-relaxed envy-free between the two {@code sides}
 * @param sides each side's name and its groups
 * @param means each group's mean site value, in the study's order
 * @param overallMean the mean over the members of all groups
 * @param trades one for each group and each other with a higher mean, even where it gains nothing
 * @param aboveSeats people for whom the plan context has no seat; zero in a given plan
 * @param beyondReach people sent beyond its reach; zero in a given plan
 */
public record EnvyFinding(
    Verdict verdict,
    long t,
    boolean oneRelaxed,
    Map<String, List<String>> sides,
    Map<String, Double> means,
    double overallMean,
    double lowestMean,
    List<Pair> pairs,
    List<Trade> trades,
    double aboveSeats,
    double beyondReach)
    implements Finding {

  /**
   * Group {@code from} envies group {@code to}.
   *
   * @param shortfallSeats the gain, in seats at the site of the largest value
   * @param fromEmptySeats whether the whole gain can be had with nobody else moved
   */
  public record Pair(
      String from,
      String to,
      double gain,
      double gainPerPerson,
      double shortfallSeats,
      boolean fromEmptySeats) {}

  /** The most that {@code from} gains when only these two groups move and no enrolment changes. */
  public record Trade(
      String from,
      String to,
      double gain,
      double gainPerPerson,
      double meanFromAfter,
      double meanToAfter) {}

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline("envy.lowest_mean", lowestMean, false));
  }
}
