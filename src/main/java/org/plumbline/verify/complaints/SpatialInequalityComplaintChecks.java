package org.plumbline.verify.complaints;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.plans.Trial;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.DistrictAmounts;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.Routes;

/** A district that has much less than its neighbours. */
final class SpatialInequalityComplaintChecks implements ComplaintChecks {
  private static final int MOST_COMPLAINTS = 3;

  /** Two districts may share a name, so the subject is the district's id. */
  @Override
  public String subject(PublishedFigures complaint) {
    return complaint.texts("districts").stream().findFirst().orElse("");
  }

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    Recount plan = audit.audited();
    DistrictAmounts amounts = new DistrictAmounts(plan);
    double tolerance = plan.study.settings().spatialInequality().tolerance();
    if (!PublishedFigures.exceeds(amounts.index(), tolerance)) {
      return Stream.empty();
    }
    List<Integer> behind =
        amounts
            .districts()
            .filter(
                district ->
                    PublishedFigures.atMost(
                        tolerance * amounts.nearby(district), amounts.shortfall(district)))
            .boxed()
            .sorted(Comparator.comparingDouble(amounts::shortfall).reversed())
            .toList();
    double passedOver =
        behind.size() > MOST_COMPLAINTS ? amounts.shortfall(behind.get(MOST_COMPLAINTS)) : 0;
    return behind.stream()
        .filter(
            district ->
                PublishedFigures.exceeds(
                    amounts.shortfall(district),
                    Math.max(passedOver, tolerance * amounts.nearby(district))))
        .map(plan::id);
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    audit.requireEvidenceIsAuditedPlan(complaint);
    DistrictAmounts amounts = new DistrictAmounts(plan);
    int district = AuditUnderReview.firstDistrict(complaint, plan);
    Set<Integer> around = amounts.around(district);
    double nearby = amounts.nearby(district);
    complaint.expect("group", plan.study.sites().get(district).name());
    complaint.expect("grounds", "violation");
    complaint
        .at("districts")
        .expectTexts(Stream.concat(Stream.of(district), around.stream()).map(plan::id));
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
              double amount = amountOfResidents(district, plan, remedy);
              figures.expect("amount_after", amount);
              complaint.require(
                  amount > amounts.of(district), "its remedy does not help the district");
            });
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    int district = AuditUnderReview.firstDistrict(complaint, plan);
    DistrictAmounts amounts = new DistrictAmounts(plan);
    complaint.require(
        plan.study.hasFunding() || !complaint.has("remedy"),
        "has a remedy, though no line changes a site's value");
    return new ComplaintBasis(
        new Headline("amount", false, amounts.nearby(district) / 100),
        amounts.shortfall(district) / amounts.nearby(district),
        id -> amountOfResidents(district, plan, audit.plan(id)),
        id -> isBehind(district, audit.plan(id)));
  }

  @Override
  public Optional<Boolean> stands(
      PublishedFigures complaint, Trial trial, String verdict, AuditUnderReview audit) {
    Recount plan = trial.recount(audit.audited().indices);
    return Optional.of(isBehind(AuditUnderReview.firstDistrict(complaint, plan), plan));
  }

  private static boolean isBehind(int district, Recount plan) {
    if (plan.whole().isEmpty()) {
      return false;
    }
    DistrictAmounts amounts = new DistrictAmounts(plan);
    double tolerance = plan.study.settings().spatialInequality().tolerance();
    double own = plan.people[district] > 0 ? amounts.of(district) : 0;
    return PublishedFigures.exceeds(amounts.index(), tolerance)
        && own < (1 - tolerance) * amounts.nearby(district);
  }

  /** What the people of an audited district have per person under a plan. */
  private static double amountOfResidents(int district, Recount audited, Recount plan) {
    boolean funded = plan.study.hasFunding();
    double[] people = {0};
    double[] total = {0};
    new Routes(audited, plan)
        .people.forEach(
            (route, count) -> {
              if (route.from() == district) {
                people[0] += count;
                total[0] +=
                    count * (funded ? plan.fundingPerPerson(route.to()) : plan.value(route.to()));
              }
            });
    return funded && plan.whole().isEmpty() ? Double.NaN : total[0] / people[0];
  }
}
