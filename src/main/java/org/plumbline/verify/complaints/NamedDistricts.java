package org.plumbline.verify.complaints;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** The districts that a complaint names, and what its remedy does there. */
final class NamedDistricts {
  static final int MOST = 5;

  private NamedDistricts() {}

  static List<Integer> of(PublishedFigures complaint, Recount plan) {
    return complaint.texts("districts").stream().map(plan.indices::site).toList();
  }

  /**
   * Requires the candidates with the highest scores, the highest first. Ties may fall either way.
   */
  static void requireHighest(
      PublishedFigures complaint,
      Recount plan,
      IntStream candidates,
      IntToDoubleFunction score,
      int most) {
    double[] due =
        candidates.mapToDouble(site -> -score.applyAsDouble(site)).sorted().limit(most).toArray();
    List<Integer> named = of(complaint, plan);
    complaint
        .at("districts")
        .require(
            Set.copyOf(named).size() == due.length
                && named.size() == due.length
                && IntStream.range(0, due.length)
                    .allMatch(
                        i -> PublishedFigures.same(-due[i], score.applyAsDouble(named.get(i)))),
            "are not the districts most concerned");
  }

  /** The mean value, now and under the remedy, of the group's members in the named districts. */
  static void meanValues(PublishedFigures complaint, int group, AuditUnderReview audit) {
    Recount plan = audit.audited();
    List<Integer> named = of(complaint, plan);
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              double now = meanValue(named, group, plan, plan);
              double after = meanValue(named, group, plan, remedy);
              complaint.at("figures").expect("named_mean", now);
              complaint.at("figures").expect("remedy_named_mean", after);
              complaint.require(
                  after > now, "its remedy does not help in the districts that it names");
            });
  }

  private static double meanValue(List<Integer> named, int group, Recount audited, Recount under) {
    double[] total = {0};
    under.allocation.forEachMembers(
        under.units,
        (unit, site, own, members) -> {
          if (own == group && named.contains(audited.terms.assignment().district(unit))) {
            total[0] += members * under.value(site);
          }
        });
    return total[0] / named.stream().mapToDouble(site -> audited.members[site][group]).sum();
  }
}
