package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words the crowding that a computed plan adds, which its total over capacity can hide. */
final class CrowdingPrice {
  private record Rise(String id, double before, double after) {}

  private CrowdingPrice() {}

  /** Empty unless more sites are over capacity, or one that is over capacity is fuller. */
  static List<String> sentences(AuditView view, PlanAudit plan) {
    Words words = view.words();
    List<String> sentences = new ArrayList<>();
    int before = crowded(view.audited()).size();
    int after = crowded(plan).size();
    if (after > before) {
      sentences.add(words.say("plan.crowding.count", words.count(before), words.count(after)));
    }
    String key = after > before ? "plan.crowding.use.also" : "plan.crowding.use";
    for (Rise rise : largestRise(view.audited(), plan).stream().toList()) {
      Words.Pair uses = words.apart(NumberStyle.PERCENT, rise.before(), rise.after());
      if (!uses.looksEqual()) {
        sentences.add(words.say(key, view.districtName(rise.id()), uses.first(), uses.second()));
      }
    }
    return sentences;
  }

  /** Among the sites over capacity that both plans use. */
  private static Optional<Rise> largestRise(PlanAudit audited, PlanAudit plan) {
    Map<String, Double> before = new HashMap<>();
    for (DistrictMeasures site : audited.measures().byDistrict()) {
      site.use().ifPresent(use -> before.put(site.id(), use));
    }
    return crowded(plan).stream()
        .flatMap(
            site ->
                Optional.ofNullable(before.get(site.id()))
                    .map(use -> new Rise(site.id(), use, site.use().orElse(0)))
                    .stream())
        .filter(rise -> rise.after() > rise.before() + Tolerance.FIGURE)
        .max(Comparator.comparingDouble(rise -> rise.after() - rise.before()));
  }

  private static List<DistrictMeasures> crowded(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .filter(
            site ->
                site.people() > site.capacity().orElse(Double.POSITIVE_INFINITY) + Tolerance.PEOPLE)
        .toList();
  }
}
