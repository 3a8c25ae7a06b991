package org.plumbline.verify.complaints;

import java.util.List;
import java.util.Map;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.CriterionChecks;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;

/** That every complaint which is due is filed, and that each one filed is sound. */
public final class ComplaintListChecks {
  private ComplaintListChecks() {}

  public static void check(
      PublishedFigures root, Map<String, CriterionChecks> criteria, AuditUnderReview audit) {
    PublishedFigures list = root.at("complaints").under("complaints and their evidence");
    list.require(list.node().isArray(), "is missing");
    List<PublishedFigures> filed = list.items();
    list.require(
        filed.stream().map(complaint -> complaint.text("id")).distinct().count() == filed.size(),
        "gives two complaints one id");
    criteria.forEach(
        (id, checks) -> list.guarded(() -> requireDue(list, id, audit.counts(id, checks), audit)));
    list.guarded(() -> requireDue(list, BurdenComplaintChecks.KIND, audit.scope.recorded(), audit));
    filed.forEach(complaint -> complaint.guarded(() -> check(complaint, audit)));
    if (audit.scope.recorded()) {
      new ComplaintOrder(audit.audited()).check(list);
    }
  }

  private static void requireDue(
      PublishedFigures list, String kind, boolean counts, AuditUnderReview audit) {
    ComplaintChecks checks = checksOf(kind);
    List<String> filed =
        list.items().stream()
            .filter(complaint -> complaint.text("criterion").equals(kind))
            .map(checks::subject)
            .toList();
    if (counts) {
      list.requireNone(
          checks.due(audit).distinct().filter(subject -> !filed.contains(subject)),
          "leaves out the " + kind + " complaint of");
    } else {
      list.requireNone(
          filed.stream(), "has a complaint under " + kind + ", which does not count here, for");
    }
  }

  private static ComplaintChecks checksOf(String kind) {
    return ComplaintChecks.named(kind).orElseThrow(() -> new Unreadable("it names no criterion"));
  }

  private static void check(PublishedFigures complaint, AuditUnderReview audit) {
    complaint.expect("page", "complaints/" + complaint.text("id") + ".html");
    complaint.expect("evidence", "evidence/" + complaint.text("id") + ".csv");
    complaint.require(!complaint.text("claim").isBlank(), "has no claim");
    complaint.require(complaint.node().path("districts").isArray(), "lists no districts");
    complaint.requireNone(
        complaint.at("figures").names().stream()
            .filter(
                name ->
                    !complaint.has("remedy")
                        && (name.startsWith("remedy_")
                            || name.equals("amount_after")
                            || name.equals("unhappy_after"))),
        "has no remedy, but has its figure");
    ComplaintChecks checks = checksOf(complaint.text("criterion"));
    checks.complaint(complaint, audit);
    if (audit.scope.recorded()) {
      new ComplaintComparisons(complaint, checks, audit).check();
      new ComplaintTableChecks(complaint, audit).check();
    }
  }
}
