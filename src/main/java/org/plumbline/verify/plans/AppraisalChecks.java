package org.plumbline.verify.plans;

import java.util.List;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** How each of the audited plan's findings stands to other plans', and to other settings. */
public final class AppraisalChecks {
  private AppraisalChecks() {}

  public static void check(String criterion, CriterionChecks checks, AuditUnderReview audit) {
    PublishedFigures finding =
        audit.auditedFinding(criterion).under("comparisons and other settings");
    if (!finding.isMeasured()) {
      return;
    }
    Headline headline = checks.headline(audit.study);
    finding.expect("margin", headline.margin());
    audit
        .comparators()
        .forEach(
            (name, plans) ->
                finding.expectText(
                    name,
                    headline.compare(
                        finding.number(headline.figure()),
                        plans.stream()
                            .map(id -> audit.finding(id, criterion))
                            .filter(PublishedFigures::isMeasured)
                            .mapToDouble(other -> other.number(headline.figure())))));
    if (audit.scope.yardsticks()) {
      sensitivity(finding, checks, audit.audited());
    } else {
      finding.require(
          !finding.has("sensitivity") && !finding.has("robust"),
          "has other settings, though its scope has no yardsticks");
    }
  }

  private static void sensitivity(
      PublishedFigures finding, CriterionChecks checks, Recount audited) {
    List<Trial> due = Trial.due(checks, audited);
    List<PublishedFigures> rows = Trial.expectRows(finding.at("sensitivity"), due);
    for (int i = 0; i < rows.size(); i++) {
      PublishedFigures row = rows.get(i);
      row.require(row.isMeasured(), "has no verdict");
      checks.trial(row, due.get(i).recount(audited.indices), finding);
    }
    finding.expect(
        "robust",
        rows.stream().allMatch(row -> row.text("verdict").equals(finding.text("verdict"))));
  }
}
