package org.plumbline.criteria.spatial;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.goals.DistrictNames;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Warning;
import org.plumbline.search.Goal;

/** Spatial inequality within one plan's frame. */
final class SpatialExaminer implements Examiner {
  private static final double DOMINANT_SHARE = 0.1;

  private final Frame frame;
  private final Landscape landscape;
  private final SpatialAudit audit;
  private final SpatialFinding finding;

  SpatialExaminer(Frame frame) {
    this.frame = frame;
    landscape = new Landscape(frame.study(), frame.assignment());
    audit = new SpatialAudit(frame.study(), landscape);
    finding = audit.finding();
  }

  @Override
  public Finding finding() {
    return finding;
  }

  @Override
  public Finding examine(Allocation allocation) {
    return allocation instanceof Assignment plan
        ? new SpatialAudit(frame.study(), new Landscape(frame.study(), plan)).finding()
        : new NotApplicable(Message.of("spatial.no-borders"));
  }

  @Override
  public List<Attempt> yardsticks() {
    return List.of(GreedyPlan.compute(frame, finding));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(new SpatialGoal(frame));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return new SpatialComplaints(frame, landscape, finding).file(remedies);
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(dominantDistrict().stream(), isolatedDistricts().stream()).toList();
  }

  private Optional<Warning> dominantDistrict() {
    return landscape
        .districts()
        .boxed()
        .max(Comparator.comparingDouble(audit::term))
        .filter(district -> audit.term(district) > DOMINANT_SHARE * finding.index())
        .map(
            district ->
                new Warning(
                    "dominant-district",
                    Message.of(
                        "spatial.dominant-district",
                        DistrictNames.of(landscape.site(district)),
                        landscape.people(district),
                        audit.term(district) / finding.index(),
                        finding.index(),
                        finding.indexWeighted(),
                        Message.of("seating.people." + frame.study().kind().key()))));
  }

  private Optional<Warning> isolatedDistricts() {
    long isolated =
        landscape.districts().filter(district -> landscape.degree(district) == 0).count();
    return isolated == 0
        ? Optional.empty()
        : Optional.of(
            new Warning("isolated-districts", Message.of("spatial.isolated-districts", isolated)));
  }
}
