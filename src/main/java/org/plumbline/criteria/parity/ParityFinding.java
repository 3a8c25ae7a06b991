package org.plumbline.criteria.parity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Verdict;

/**
 * How far the districts are from mirroring the whole.
 *
 * @param gap the share of people who would have to change district for all to mirror the whole
 * @param largestDeviation the widest difference between a group's share of a district and overall
 * @param districts those with any members, the largest deviation first
 * @param beyondTolerance how many districts deviate by more than the tolerance
 */
public record ParityFinding(
    Verdict verdict,
    double gap,
    double dissimilarity,
    double largestDeviation,
    double tolerance,
    Map<String, Double> overallShares,
    List<DistrictDeviation> districts,
    int beyondTolerance)
    implements Finding {

  /** The group furthest from its overall share in one district; positive when it is above it. */
  public record DistrictDeviation(String district, String group, double deviation, double share) {}

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline("parity.gap", gap, true));
  }
}
