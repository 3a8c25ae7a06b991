package org.plumbline.criteria.proportionality;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Message;
import org.plumbline.search.Goal;
import org.plumbline.work.Lazy;
import org.plumbline.work.Workers;

/** Proportionality within one frame. */
final class ProportionalityExaminer implements Examiner {
  private final Workers workers;
  private final Extremes extremes;
  private final Lazy<Extremes> wholeExtremes;
  private final ProportionalityFinding finding;

  ProportionalityExaminer(Frame frame, Workers workers) {
    this.workers = workers;
    Roster roster = Roster.of(frame);
    extremes = new Extremes(roster, workers);
    wholeExtremes = new Lazy<>(this::inWholePersons);
    finding = extremes.judge(roster.seating(), 0);
  }

  private Extremes inWholePersons() {
    Roster whole = extremes.roster().inWholePersons();
    if (whole.equals(extremes.roster())) {
      return extremes;
    }
    // A thread that waited on the shared pool while holding the lock could be handed a task that
    // wants the same lock.
    try (Workers alone = Workers.quiet()) {
      return new Extremes(whole, alone);
    }
  }

  @Override
  public ProportionalityFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is judged on the rounded counts. */
  @Override
  public ProportionalityFinding examine(Allocation allocation) {
    Extremes terms = allocation instanceof GroupAllocation ? wholeExtremes.get() : extremes;
    Roster roster = terms.roster();
    return terms.judge(roster.seatingOf(allocation), roster.beyondReach(allocation));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(ProportionalityGoal.of(extremes.roster().frame(), finding));
  }

  @Override
  public List<Attempt> yardsticks() {
    Extremes whole = wholeExtremes.get();
    if (whole.roster().groups().length < 2) {
      Message reason = Message.of("proportionality.too-few-persons");
      return List.of(
          new Omission(IdealProportionality.ID, reason), new Omission(IdealMaxMin.ID, reason));
    }
    return List.of(
        new IdealProportionality(whole).compute(), new IdealMaxMin(whole).compute(workers));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return Arrays.stream(extremes.roster().groups())
        .mapToObj(group -> new ProportionalityComplaints(extremes, group, remedies).strongest())
        .flatMap(Optional::stream)
        .toList();
  }
}
