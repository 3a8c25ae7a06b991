package org.plumbline.criteria.parity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.model.Allocation;
import org.plumbline.model.Site;
import org.plumbline.model.Study;

/** How one group is spread over one plan's districts. */
record GroupSpread(Study study, DistrictComposition composition, int group) {
  GroupSpread under(Allocation plan) {
    return new GroupSpread(study, new DistrictComposition(study, plan), group);
  }

  String name() {
    return composition.name(group);
  }

  double members(int district) {
    return composition.tally().members(district, group);
  }

  double share(int district) {
    return composition.share(district, group);
  }

  double overallShare() {
    return composition.overallShare(group);
  }

  double surplus() {
    return composition.surplus(group);
  }

  /** The dissimilarity index of the group against all others; NaN if either has nobody. */
  double unevenness() {
    double most = composition.tally().groupTotal(group) * (1 - overallShare());
    return most > 0 ? surplus() / most : Double.NaN;
  }

  List<Integer> furthestFirst() {
    return composition
        .districts()
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -deviation(site)))
        .toList();
  }

  List<Integer> beyondTolerance() {
    return furthestFirst().stream()
        .filter(site -> composition.exceedsTolerance(deviation(site)))
        .toList();
  }

  /** A district with nobody in it counts as it does in {@code fallback}. */
  double meanDeviation(List<Integer> districts, GroupSpread fallback) {
    return districts.stream()
        .mapToDouble(
            site -> (composition.tally().members(site) > 0 ? this : fallback).deviation(site))
        .average()
        .orElse(0);
  }

  private double deviation(int district) {
    return Math.abs(composition.deviation(district, group));
  }

  ComplaintCounts counts() {
    return new ComplaintCounts(
        List.of("district", "name", "members", "others"),
        Set.of("members", "others"),
        plan -> under(plan.allocation()).rows(),
        Map.of());
  }

  private List<List<Object>> rows() {
    return composition.districts().mapToObj(this::row).toList();
  }

  private List<Object> row(int district) {
    Site site = study.sites().get(district);
    return List.of(
        site.id(),
        site.name(),
        members(district),
        composition.tally().members(district) - members(district));
  }
}
