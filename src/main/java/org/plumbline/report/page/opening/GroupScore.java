package org.plumbline.report.page.opening;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.model.Study;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.Indicator;

/** A group's average score, in which the opening tells both the problem and a remedy's gain. */
final class GroupScore {
  private GroupScore() {}

  /** Empty when no criterion that ran has them. */
  static Map<String, Double> means(PlanAudit plan) {
    Map<String, Double> means = new LinkedHashMap<>();
    plan.finding(ProportionalityFinding.class)
        .ifPresent(found -> found.groups().forEach((name, group) -> means.put(name, group.mean())));
    plan.finding(EnvyFinding.class).ifPresent(found -> means.putAll(found.means()));
    return means;
  }

  /** Labelled with the group's name. */
  static Indicator of(String group) {
    return new Indicator(
        Names.clipped(group),
        NumberStyle.AMOUNT,
        Indicator.Aim.HIGHER,
        plan -> Stream.ofNullable(means(plan).get(group)).mapToDouble(mean -> mean).findFirst());
  }

  static Indicator ofLowest(PlanAudit plan) {
    return of(Collections.min(means(plan).entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  /** The difference within which two scores are the same. */
  static double margin(Study study) {
    return Criteria.all().stream()
        .filter(each -> each.id().equals("envy"))
        .findFirst()
        .orElseThrow()
        .margin(study);
  }
}
