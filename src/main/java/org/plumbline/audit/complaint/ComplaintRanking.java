package org.plumbline.audit.complaint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;

/**
 * Orders complaints: what the plan makes worse first, and never at the head one that may not lead.
 */
final class ComplaintRanking {
  private ComplaintRanking() {}

  static List<FiledComplaint> rank(List<FiledComplaint> complaints) {
    List<FiledComplaint> ranked = new ArrayList<>(complaints);
    ranked.sort(
        Comparator.<FiledComplaint>comparingInt(filed -> tier(filed.appraisal()))
            .thenComparing(filed -> !filed.mayLead())
            .thenComparingDouble(
                filed -> -filed.complaint().basis().harm() * filed.complaint().affected()));
    IntStream.range(0, ranked.size())
        .filter(index -> ranked.get(index).mayLead())
        .findFirst()
        .ifPresent(index -> ranked.add(0, ranked.remove(index)));
    return List.copyOf(ranked);
  }

  private static int tier(ComplaintAppraisal appraisal) {
    return appraisal.isWorseThanBaseline() ? 0 : appraisal.isWorseThanNeutral() ? 1 : 2;
  }

  /** The group whose mean funding, or else site value, is above every other group's. */
  static Optional<String> bestServed(AuditedPlans plans) {
    Study study = plans.study();
    Map<String, OptionalDouble> funding =
        plans.audited().measures().byDistrict().stream()
            .collect(Collectors.toMap(DistrictMeasures::id, DistrictMeasures::fundingPerPerson));
    double[] amounts =
        study.sites().stream()
            .map(
                site ->
                    study.hasFunding()
                        ? funding.getOrDefault(site.id(), OptionalDouble.empty())
                        : site.value())
            .mapToDouble(amount -> amount.orElse(0))
            .toArray();
    Tally tally = new Tally(study, study.audited().assignment());
    Map<String, Double> means = new LinkedHashMap<>();
    for (int group : tally.groups()) {
      double total =
          IntStream.range(0, amounts.length)
              .mapToDouble(site -> tally.members(site, group) * amounts[site])
              .sum();
      means.put(study.units().groups().names().get(group), total / tally.groupTotal(group));
    }
    double highest = means.values().stream().mapToDouble(mean -> mean).max().orElse(0);
    int groups = means.size();
    means.values().removeIf(mean -> Tolerance.isLower(mean, highest, Tolerance.FIGURE));
    return means.size() == 1 && groups > 1 ? means.keySet().stream().findFirst() : Optional.empty();
  }
}
