package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** Demographic parity, all of which is arithmetic. */
public final class ParityChecks implements CriterionChecks {
  private static final double MARGIN = 1e-12;

  @Override
  public boolean applies(Recount plan, AuditUnderReview audit) {
    return audit.audited().groups().count() >= 2;
  }

  @Override
  public boolean isAdvisory(StudyKind kind) {
    return kind == StudyKind.ELECTIONS;
  }

  @Override
  public boolean couldFail(Recount plan) {
    return plan.groups().count() >= 2
        && peopled(plan).count() >= 2
        && plan.inhabitedDistricts() >= 2;
  }

  @Override
  public List<String> yardsticks() {
    return List.of("ideal-parity");
  }

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    double tolerance = plan.study.settings().parity().tolerance();
    double gap = plan.groups().mapToDouble(group -> surplus(plan, group)).sum() / plan.allMembers();
    double[] overall = overallShares(plan);
    double[] widest =
        peopled(plan).mapToDouble(district -> widest(plan, district, overall)).toArray();
    double largest = Arrays.stream(widest).max().orElse(0);
    finding.expect("gap", gap);
    finding.expect(
        "dissimilarity", gap / Arrays.stream(overall).map(share -> share * (1 - share)).sum());
    finding.expect("largest_deviation", largest);
    finding.expect("tolerance", tolerance);
    finding.expect(
        "beyond_tolerance",
        (double) Arrays.stream(widest).filter(deviation -> deviation > tolerance + MARGIN).count());
    finding.expectViolatedAbove(largest, tolerance);
    plan.groups()
        .forEach(
            group -> finding.at("overall_shares").expect(plan.groupName(group), overall[group]));
    finding
        .at("districts")
        .expectRows(row -> row.text("district"), peopled(plan).mapToObj(plan::id));
    for (PublishedFigures row : finding.at("districts").items()) {
      int district = plan.indices.site(row.text("district"));
      int group = plan.indices.group(row.text("group"));
      row.expect("share", share(plan, district, group));
      row.expect("deviation", share(plan, district, group) - overall[group]);
      row.require(
          PublishedFigures.same(Math.abs(row.number("deviation")), widest(plan, district, overall)),
          "another group is further from its share there");
    }
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("gap", true, 0.01);
  }

  @Override
  public void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    if (published.text("id").equals("ideal-parity")) {
      new ParityBoundChecks(plan, audit).check(published.under("the parity bound"));
    }
  }

  /** The districts in which the group's share is beyond the tolerance. */
  public static int[] beyond(Recount plan, int group) {
    double overall = overallShares(plan)[group];
    double tolerance = plan.study.settings().parity().tolerance();
    return peopled(plan)
        .filter(district -> Math.abs(share(plan, district, group) - overall) > tolerance + MARGIN)
        .toArray();
  }

  public static IntStream peopled(Recount plan) {
    return plan.districts().filter(district -> Recount.sum(plan.members[district]) > 0);
  }

  public static double[] overallShares(Recount plan) {
    double all = plan.allMembers();
    return IntStream.range(0, plan.units.groups().size())
        .mapToDouble(group -> plan.total(group) / all)
        .toArray();
  }

  public static double share(Recount plan, int district, int group) {
    return plan.members[district][group] / Recount.sum(plan.members[district]);
  }

  private static double widest(Recount plan, int district, double[] overall) {
    return IntStream.range(0, overall.length)
        .mapToDouble(group -> Math.abs(share(plan, district, group) - overall[group]))
        .max()
        .orElse(0);
  }

  public static double surplus(Recount plan, int group) {
    double overall = overallShares(plan)[group];
    return Arrays.stream(plan.members)
            .mapToDouble(row -> Math.abs(row[group] - Recount.sum(row) * overall))
            .sum()
        / 2;
  }
}
