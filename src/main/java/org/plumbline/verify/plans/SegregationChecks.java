package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** Each group's dissimilarity and isolation, and Theil's H. */
final class SegregationChecks {
  private SegregationChecks() {}

  static void check(PublishedFigures segregation, Recount plan) {
    List<double[]> districts =
        Arrays.stream(plan.members).filter(row -> Recount.sum(row) > 0).toList();
    double all = plan.allMembers();
    plan.groups()
        .forEach(
            group -> {
              double total = plan.total(group);
              segregation
                  .at("dissimilarity")
                  .expect(
                      plan.groupName(group),
                      districts.stream()
                              .mapToDouble(
                                  row ->
                                      Math.abs(
                                          row[group] / total
                                              - (Recount.sum(row) - row[group]) / (all - total)))
                              .sum()
                          / 2);
              segregation
                  .at("isolation")
                  .expect(
                      plan.groupName(group),
                      districts.stream()
                          .mapToDouble(row -> row[group] / total * row[group] / Recount.sum(row))
                          .sum());
            });
    double within = districts.stream().mapToDouble(row -> Recount.sum(row) * entropy(row)).sum();
    segregation.expect(
        "theil_h", 1 - within / (all * entropy(plan.groups().mapToDouble(plan::total).toArray())));
  }

  private static double entropy(double[] counts) {
    double total = Recount.sum(counts);
    return Arrays.stream(counts)
        .filter(count -> count > 0)
        .map(count -> count / total * Math.log(total / count))
        .sum();
  }
}
