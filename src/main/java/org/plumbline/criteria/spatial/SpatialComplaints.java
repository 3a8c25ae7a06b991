package org.plumbline.criteria.spatial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComparedPlan;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.common.DistrictNames;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;

/**
 * The cases of the districts that fall furthest below their neighbours, in a plan that violates the
 * criterion. Neighbours are pooled by their people, so that a tiny rich one cannot make a case.
 */
final class SpatialComplaints {
  private static final ComplaintKind KIND = new ComplaintKind(SpatialCriterion.ID, "spatial");
  private static final int MOST_COMPLAINTS = 3;

  /** Two amounts are the same within this share of the neighbours'. */
  private static final double MARGIN = 0.01;

  /** A remedy must close at least this share of the district's shortfall to be cited. */
  private static final double LEAST_GAIN = 0.01;

  /** A plan, and what it would give the people who are in one district today. */
  private record RemedyEffect(String planId, double amount) {}

  private final PlanContext context;
  private final DistrictAmounts districtAmounts;
  private final SpatialFinding finding;

  SpatialComplaints(PlanContext context, DistrictAmounts districtAmounts, SpatialFinding finding) {
    this.context = context;
    this.districtAmounts = districtAmounts;
    this.finding = finding;
  }

  List<Complaint> all(List<Remedy> remedies) {
    if (finding.verdict() != Verdict.VIOLATED) {
      return List.of();
    }
    return districtAmounts
        .districts()
        .filter(district -> shortfall(district) > finding.tolerance() * neighboursAmount(district))
        .boxed()
        .sorted(Comparator.comparingDouble(this::shortfall).reversed())
        .limit(MOST_COMPLAINTS)
        .map(district -> complaint(district, effect(district, remedies)))
        .toList();
  }

  private Complaint complaint(int district, Optional<RemedyEffect> effect) {
    DistrictResidents residents = new DistrictResidents(context, district);
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(SpatialFigure.PEOPLE, districtAmounts.people(district));
    figures.put(SpatialFigure.AMOUNT, districtAmounts.amount(district));
    figures.put(SpatialFigure.NEIGHBOURS_AMOUNT, neighboursAmount(district));
    figures.put(SpatialFigure.SHORTFALL, shortfall(district));
    figures.put(SpatialFigure.INDEX, finding.index());
    figures.put(SpatialFigure.TOLERANCE, finding.tolerance());
    effect.ifPresent(plan -> figures.put(SpatialFigure.AMOUNT_AFTER, plan.amount()));
    return new Complaint(
        KIND,
        districtAmounts.site(district).name(),
        Complaint.Grounds.VIOLATION,
        claim(district),
        districtAmounts.people(district),
        figures,
        IntStream.concat(IntStream.of(district), districtAmounts.neighbours(district))
            .mapToObj(each -> districtAmounts.site(each).id())
            .toList(),
        Optional.empty(),
        new Evidence.Allocated(context.assignment()),
        effect.map(RemedyEffect::planId),
        new ComplaintBasis(
            SpatialFigure.AMOUNT,
            false,
            MARGIN * neighboursAmount(district),
            shortfall(district) / neighboursAmount(district),
            plan -> residents.amountUnder(plan.allocation()),
            plan -> stands(district, plan)),
        residents.counts());
  }

  /** The amounts are the finding's, since a trial has other values than the study. */
  private boolean stands(int district, ComparedPlan plan) {
    Optional<SpatialFinding> violated =
        plan.finding(SpatialFinding.class).filter(other -> other.verdict() == Verdict.VIOLATED);
    if (violated.isEmpty()) {
      return false;
    }
    Map<String, Double> byId =
        violated.get().districts().stream()
            .collect(
                Collectors.toMap(
                    SpatialFinding.DistrictTerm::district, SpatialFinding.DistrictTerm::amount));
    DistrictAmounts other = new DistrictAmounts(context.study(), (Assignment) plan.allocation());
    IntToDoubleFunction amount = each -> byId.getOrDefault(other.site(each).id(), 0.0);
    double people = other.neighbours(district).mapToDouble(other::people).sum();
    double total =
        other
            .neighbours(district)
            .mapToDouble(each -> other.people(each) * amount.applyAsDouble(each))
            .sum();
    return people > 0
        && amount.applyAsDouble(district) < (1 - finding.tolerance()) * total / people;
  }

  private Message claim(int district) {
    String kind = context.study().kind().key();
    return Message.of(
        finding.basis() == SpatialFinding.Basis.FUNDING
            ? "claim.spatial.funding"
            : "claim.spatial.value",
        DistrictNames.of(districtAmounts.site(district)),
        ComplaintFigure.Format.AMOUNT.of(districtAmounts.amount(district)),
        ComplaintFigure.Format.AMOUNT.of(neighboursAmount(district)),
        shortfall(district) / neighboursAmount(district),
        districtAmounts.degree(district),
        Message.of("spatial.person." + kind),
        Message.of("spatial.zone." + kind));
  }

  /** Of the plans that lower the index, the one that does most for the district's people. */
  private Optional<RemedyEffect> effect(int district, List<Remedy> remedies) {
    if (finding.basis() == SpatialFinding.Basis.VALUE) {
      // No line changes a site's value: a plan could only send other people there.
      return Optional.empty();
    }
    DistrictResidents residents = new DistrictResidents(context, district);
    double enough = districtAmounts.amount(district) + LEAST_GAIN * shortfall(district);
    return remedies.stream()
        .filter(
            remedy ->
                remedy
                    .finding(SpatialFinding.class)
                    .filter(after -> after.index() < finding.index())
                    .isPresent())
        .map(
            remedy ->
                new RemedyEffect(
                    remedy.planId(), residents.amountUnder(remedy.assignment()).orElseThrow()))
        .filter(effect -> effect.amount() >= enough)
        .max(Comparator.comparingDouble(RemedyEffect::amount));
  }

  private double neighboursAmount(int district) {
    return districtAmounts.pooledAmount(districtAmounts.neighbours(district));
  }

  private double shortfall(int district) {
    return neighboursAmount(district) - districtAmounts.amount(district);
  }
}
