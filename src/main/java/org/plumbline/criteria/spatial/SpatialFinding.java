package org.plumbline.criteria.spatial;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Verdict;

/**
 * How much neighbouring districts differ in what they have per person.
 *
 * @param overallAmount the amount per person over all districts
 * @param districts those with people, the largest term first
 * @param widestGaps the widest differences across a border, widest first
 */
public record SpatialFinding(
    Verdict verdict,
    double index,
    double indexWithSelf,
    double indexWeighted,
    double gini,
    double tolerance,
    Basis basis,
    double overallAmount,
    List<DistrictTerm> districts,
    List<Gap> widestGaps)
    implements Finding {

  /** What the amounts are: funding per person, or with no funding the site's value. */
  public enum Basis {
    FUNDING,
    VALUE
  }

  /** How a district compares with all of its neighbours. */
  public enum Island {
    ABOVE,
    BELOW
  }

  /** {@code term} is the district's part of the index: the terms sum to it. */
  public record DistrictTerm(
      String district, double amount, double term, Optional<Island> island) {}

  /** Two neighbouring districts, and how much more per person the first has. */
  public record Gap(String higher, String lower, double gap) {}

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline("spatial-inequality.index", index, true));
  }
}
