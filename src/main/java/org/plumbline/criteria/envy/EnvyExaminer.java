package org.plumbline.criteria.envy;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;
import org.plumbline.model.GroupAllocation;
import org.plumbline.search.Goal;
import org.plumbline.work.Lazy;
import org.plumbline.work.Workers;

/** Envy-freeness within one frame. */
final class EnvyExaminer implements Examiner {
  private final Workers workers;
  private final Roster roster;
  private final Lazy<Roster> wholeRoster;
  private final List<Side> sides;
  private final EnvyFinding finding;

  EnvyExaminer(Frame frame, Workers workers) {
    this.workers = workers;
    roster = Roster.of(frame);
    wholeRoster = new Lazy<>(roster::inWholePersons);
    sides = Side.both(roster);
    finding = new EnvyAudit(roster, roster.seating()).finding(sides, 0, workers);
  }

  @Override
  public EnvyFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is judged on the rounded counts. */
  @Override
  public EnvyFinding examine(Allocation allocation) {
    Roster terms = allocation instanceof GroupAllocation ? wholeRoster.get() : roster;
    return new EnvyAudit(terms, terms.seatingOf(allocation))
        .finding(sides, terms.beyondReach(allocation), workers);
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(EnvyGoal.of(roster.frame(), finding));
  }

  @Override
  public List<Attempt> yardsticks() {
    return List.of(new IdealEnvy(wholeRoster.get(), sides).compute());
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    int[] groups = roster.groups();
    return workers
        .map(
            groups.length,
            index -> new EnvyComplaints(roster, finding, groups[index], remedies).strongest())
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
