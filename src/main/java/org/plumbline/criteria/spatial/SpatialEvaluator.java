package org.plumbline.criteria.spatial;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.common.DistrictNames;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Warning;
import org.plumbline.search.Goal;

/** Spatial inequality within one plan context. */
final class SpatialEvaluator implements CriterionEvaluator {
  /** A dominant district has over this share of the index, and so many times an even share. */
  private static final double DOMINANT_SHARE = 0.1;

  private static final double TIMES_EVEN_SHARE = 3;

  private final PlanContext context;
  private final DistrictAmounts districtAmounts;
  private final SpatialAudit audit;
  private final SpatialFinding finding;

  SpatialEvaluator(PlanContext context) {
    this.context = context;
    districtAmounts = new DistrictAmounts(context.study(), context.assignment());
    audit = new SpatialAudit(context.study(), districtAmounts);
    finding = audit.finding();
  }

  @Override
  public Finding finding() {
    return finding;
  }

  @Override
  public Finding evaluate(Allocation allocation) {
    return allocation instanceof Assignment plan
        ? new SpatialAudit(context.study(), new DistrictAmounts(context.study(), plan)).finding()
        : new NotApplicable(Message.of("spatial.no-borders"));
  }

  @Override
  public List<PlanAttempt> yardsticks() {
    return List.of(GreedyPlan.compute(context, finding));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(new SpatialGoal(context));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return new SpatialComplaints(context, districtAmounts, finding).all(remedies);
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(dominantDistrict().stream(), isolatedDistricts().stream()).toList();
  }

  private Optional<Warning> dominantDistrict() {
    double share = Math.max(DOMINANT_SHARE, TIMES_EVEN_SHARE / finding.districts().size());
    return districtAmounts
        .districts()
        .boxed()
        .max(Comparator.comparingDouble(audit::term))
        .filter(district -> audit.term(district) > share * finding.index())
        .map(
            district ->
                new Warning(
                    "dominant-district",
                    Message.of(
                        "spatial.dominant-district",
                        DistrictNames.of(districtAmounts.site(district)),
                        districtAmounts.people(district),
                        audit.term(district) / finding.index(),
                        finding.index(),
                        finding.indexWeighted(),
                        Message.of("seating.people." + context.study().kind().key()))));
  }

  private Optional<Warning> isolatedDistricts() {
    long isolated =
        districtAmounts
            .districts()
            .filter(district -> districtAmounts.degree(district) == 0)
            .count();
    return isolated == 0
        ? Optional.empty()
        : Optional.of(
            new Warning("isolated-districts", Message.of("spatial.isolated-districts", isolated)));
  }
}
