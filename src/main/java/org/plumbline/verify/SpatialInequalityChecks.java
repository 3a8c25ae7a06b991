package org.plumbline.verify;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;

/** Spatial inequality, all of which is arithmetic. */
final class SpatialInequalityChecks implements CriterionChecks {

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    Amounts amounts = new Amounts(plan);
    double total = amounts.sum(amounts::of);
    double tolerance = plan.study.settings().spatialInequality().tolerance();
    finding.expect("index", amounts.index());
    finding.expect(
        "index_with_self",
        ratio(
            amounts.sum(district -> amounts.gaps(district) / (amounts.around(district).size() + 1)),
            total));
    double weighted = amounts.sum(district -> plan.people[district] * amounts.of(district));
    finding.expect(
        "index_weighted",
        ratio(
            amounts.sum(district -> plan.people[district] * amounts.meanGap(district)), weighted));
    finding.expect(
        "gini",
        ratio(
            amounts.sum(one -> amounts.sum(other -> Math.abs(amounts.of(one) - amounts.of(other)))),
            2 * amounts.sum(district -> 1) * total));
    finding.expect("overall_amount", ratio(weighted, plan.everyone()));
    finding.expect("tolerance", tolerance);
    finding.expectViolatedAbove(amounts.index(), tolerance);
    for (PublishedFigures row : finding.at("districts").items()) {
      int district = plan.indices.site(row.text("district"));
      row.expect("amount", amounts.of(district));
      row.expect("term", ratio(amounts.meanGap(district), total));
    }
    for (PublishedFigures gap : finding.at("widest_gaps").items()) {
      int higher = plan.indices.site(gap.text("higher"));
      int lower = plan.indices.site(gap.text("lower"));
      gap.expect("gap", amounts.of(higher) - amounts.of(lower));
      gap.require(amounts.around(higher).contains(lower), "the two districts share no border");
    }
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("index", true, 0.01);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return audited.study.hasFunding() ? Stream.empty() : Trial.ofValues(audited);
  }

  @Override
  public void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {
    row.expectViolatedAbove(
        new Amounts(underSetting).index(),
        underSetting.study.settings().spatialInequality().tolerance());
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    audit.requireEvidenceIsAuditedPlan(complaint);
    Amounts amounts = new Amounts(plan);
    int district = AuditUnderReview.firstDistrict(complaint, plan);
    Set<Integer> around = amounts.around(district);
    double nearby =
        around.stream().mapToDouble(other -> plan.people[other] * amounts.of(other)).sum()
            / around.stream().mapToDouble(other -> plan.people[other]).sum();
    double tolerance = plan.study.settings().spatialInequality().tolerance();
    PublishedFigures figures = complaint.at("figures");
    complaint.expect("affected", plan.people[district]);
    figures.expect("people", plan.people[district]);
    figures.expect("amount", amounts.of(district));
    figures.expect("neighbours_amount", nearby);
    figures.expect("shortfall", nearby - amounts.of(district));
    figures.expect("index", amounts.index());
    figures.expect("tolerance", tolerance);
    complaint.require(
        amounts.index() > tolerance && nearby > amounts.of(district),
        "the criterion holds, or the district is not behind its neighbours");
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              Amounts after = new Amounts(remedy);
              double amount =
                  plan.unitsOf(district).stream()
                          .filter(unit -> plan.units.people(unit) > 0)
                          .mapToDouble(
                              unit ->
                                  plan.units.people(unit)
                                      * after.of(after.assignment.district(unit)))
                          .sum()
                      / plan.people[district];
              figures.expect("amount_after", amount);
              complaint.require(
                  amount > amounts.of(district), "its remedy does not help the district");
            });
  }

  @Override
  public void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    if (published.text("id").equals("greedy-spatial-inequality")) {
      new LimitChecks(published, audit.audited(), plan).piecesAndUnits();
    }
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  /** What each district with people has per person, and which of them border on each other. */
  private static final class Amounts {
    private final Recount plan;
    private final Assignment assignment;
    private final boolean funded;
    private final Map<Integer, Set<Integer>> around = new TreeMap<>();

    Amounts(Recount plan) {
      this.plan = plan;
      this.funded = plan.study.hasFunding();
      this.assignment =
          plan.whole().orElseThrow(() -> new Unreadable("spatial inequality needs whole units"));
      Neighbours neighbours =
          plan.study
              .geography()
              .neighbours()
              .orElseThrow(() -> new Unreadable("the study has no neighbours"));
      plan.districts()
          .filter(district -> plan.people[district] > 0)
          .forEach(
              district ->
                  around.put(
                      district,
                      plan.unitsOf(district).stream()
                          .flatMapToInt(unit -> UnitSetShapes.around(neighbours, unit))
                          .filter(assignment::places)
                          .map(assignment::district)
                          .filter(other -> other != district && plan.people[other] > 0)
                          .boxed()
                          .collect(Collectors.toCollection(TreeSet::new))));
    }

    double of(int district) {
      return funded ? plan.funding[district] / plan.people[district] : plan.value(district);
    }

    Set<Integer> around(int district) {
      return around.getOrDefault(district, Set.of());
    }

    double gaps(int district) {
      return around(district).stream()
          .mapToDouble(other -> Math.abs(of(district) - of(other)))
          .sum();
    }

    double meanGap(int district) {
      return ratio(gaps(district), around(district).size());
    }

    double index() {
      return ratio(sum(this::meanGap), sum(this::of));
    }

    double sum(IntToDoubleFunction term) {
      return around.keySet().stream().mapToDouble(term::applyAsDouble).sum();
    }
  }
}
