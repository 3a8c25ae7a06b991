package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.parity.ParityFinding.DistrictDeviation;
import org.plumbline.model.Allocation;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;

/**
 * Each district's composition compared with the whole study's, under one plan. It is exact, and
 * counts members of groups only.
 */
final class DistrictComposition {

  private final Study study;
  private final Tally tally;

  DistrictComposition(Study study, Allocation allocation) {
    this.study = study;
    tally = new Tally(study, allocation);
  }

  Tally tally() {
    return tally;
  }

  int[] groups() {
    return tally.groups();
  }

  /** The districts that have members. */
  IntStream districts() {
    return IntStream.range(0, study.sites().size()).filter(site -> tally.members(site) > 0);
  }

  double overallShare(int group) {
    return tally.groupTotal(group) / tally.totalMembers();
  }

  double share(int district, int group) {
    return tally.members(district, group) / tally.members(district);
  }

  double deviation(int district, int group) {
    return share(district, group) - overallShare(group);
  }

  boolean exceedsTolerance(double deviation) {
    return Math.abs(deviation) > study.settings().parity().tolerance() + Tolerance.SUM;
  }

  /** The group's members above its overall share, summed over the districts where it is above. */
  double surplus(int group) {
    return districts()
            .mapToDouble(district -> tally.members(district) * Math.abs(deviation(district, group)))
            .sum()
        / 2;
  }

  ParityFinding finding() {
    Map<String, Double> overallShares = new LinkedHashMap<>();
    double gap = 0;
    double diversity = 0;
    for (int group : groups()) {
      overallShares.put(name(group), overallShare(group));
      gap += surplus(group) / tally.totalMembers();
      diversity += overallShare(group) * (1 - overallShare(group));
    }
    List<DistrictDeviation> districts =
        districts()
            .mapToObj(this::widestDeviation)
            .sorted(Comparator.comparingDouble(district -> -Math.abs(district.deviation())))
            .toList();
    double largest = districts.isEmpty() ? 0 : Math.abs(districts.get(0).deviation());
    return new ParityFinding(
        exceedsTolerance(largest) ? Verdict.VIOLATED : Verdict.HOLDS,
        gap,
        diversity > 0 ? gap / diversity : 0,
        largest,
        study.settings().parity().tolerance(),
        overallShares,
        districts,
        (int)
            districts.stream().filter(district -> exceedsTolerance(district.deviation())).count());
  }

  /** Of two groups that deviate equally, as in any study of two, names the one above its share. */
  private DistrictDeviation widestDeviation(int district) {
    int widest =
        Arrays.stream(groups())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    group -> Math.abs(deviation(district, group) + Tolerance.SUM)))
            .orElseThrow();
    return new DistrictDeviation(
        study.sites().get(district).id(),
        name(widest),
        deviation(district, widest),
        share(district, widest));
  }

  String name(int group) {
    return study.units().groups().names().get(group);
  }
}
