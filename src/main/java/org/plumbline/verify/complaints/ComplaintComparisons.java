package org.plumbline.verify.complaints;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.CriterionChecks;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.plans.Trial;
import org.plumbline.verify.published.PublishedFigures;

/** How a complaint stands under the baseline, the neutral plans and other settings. */
final class ComplaintComparisons {
  private final PublishedFigures complaint;
  private final ComplaintChecks checks;
  private final AuditUnderReview audit;

  ComplaintComparisons(PublishedFigures complaint, ComplaintChecks checks, AuditUnderReview audit) {
    this.complaint = complaint;
    this.checks = checks;
    this.audit = audit;
  }

  void check() {
    ComplaintBasis basis = checks.basis(complaint, audit);
    complaint.expect("harm", basis.harm());
    plans(basis);
    if (audit.scope.yardsticks()) {
      settings();
    } else {
      complaint.require(
          !complaint.has("sensitivity") && !complaint.has("robust"),
          "has other settings, though its scope has no yardsticks");
    }
  }

  private void plans(ComplaintBasis basis) {
    Headline headline = basis.headline();
    PublishedFigures comparison = complaint.at("comparison");
    comparison.expect("figure", headline.figure());
    comparison.expect("lower_is_better", headline.lowerIsBetter());
    comparison.expect("margin", headline.margin());
    Map<String, List<String>> comparators = audit.comparators();
    String audited = audit.study.audited().id();
    Map<String, Double> byPlan = new LinkedHashMap<>();
    Stream.concat(Stream.of(audited), comparators.values().stream().flatMap(List::stream))
        .forEach(id -> byPlan.put(id, basis.figure().applyAsDouble(id)));
    byPlan.values().removeIf(figure -> !Double.isFinite(figure));
    comparison.at("by_plan").expectNames(byPlan.keySet().stream());
    byPlan.forEach((id, figure) -> comparison.at("by_plan").expect(id, figure));
    // The published figures are compared, so that one on the margin falls as it did in the audit.
    PublishedFigures figures = comparison.at("by_plan");
    comparators.forEach(
        (name, plans) ->
            complaint.expectText(
                name,
                headline.compare(
                    figures.number(audited),
                    plans.stream().filter(byPlan::containsKey).mapToDouble(figures::number))));
    if (complaint.has("against_neutral")) {
      complaint.expect("neutral_too", audit.neutralPlans().stream().anyMatch(basis.stands()));
    }
  }

  private void settings() {
    String kind = complaint.text("criterion");
    List<Trial> trials =
        CriterionChecks.named(kind)
            .map(criterion -> Trial.due(criterion, audit.audited()))
            .orElse(List.of());
    List<PublishedFigures> verdicts = audit.auditedFinding(kind).at("sensitivity").items();
    List<PublishedFigures> rows = Trial.expectRows(complaint.at("sensitivity"), trials);
    boolean robust = true;
    for (int i = 0; i < Math.min(rows.size(), verdicts.size()); i++) {
      PublishedFigures row = rows.get(i);
      row.require(row.node().path("stands").isBoolean(), "does not say whether it stands");
      checks
          .stands(complaint, trials.get(i), verdicts.get(i).text("verdict"), audit)
          .ifPresent(stands -> row.expect("stands", stands));
      robust &= row.node().path("stands").asBoolean();
    }
    complaint.expect("robust", robust);
  }
}
